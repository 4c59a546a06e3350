import { expect } from '@playwright/test'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer, type AddressInfo } from 'node:net'
import { findProgram, WINDOW, type Remote } from './remote'

const ADVICE = 'On Debian: apt-get install webkit2gtk-driver xvfb'
const KEYS = {
  Tab: '\uE004',
  Enter: '\uE006',
  Escape: '\uE00C',
  End: '\uE010',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
}

/** WebKitGTK's MiniBrowser on a virtual display, over classic WebDriver. */
export async function startWebkit(): Promise<Remote> {
  const driverPath = findProgram(['WebKitWebDriver'], ADVICE)
  const xvfbPath = findProgram(['Xvfb'], ADVICE)
  const xvfb = spawn(xvfbPath, ['-displayfd', '1', '-screen', '0', '1400x1000x24', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  })
  const [display] = await once(xvfb.stdout, 'data')
  const port = await findFreePort()
  const env = { ...process.env, DISPLAY: `:${parseInt(display)}`, GDK_BACKEND: 'x11' }
  const driver = spawn(driverPath, [`--port=${port}`], { env, stdio: 'ignore' })
  const stop = () => [driver, xvfb].forEach((child) => child.kill())
  process.once('exit', stop)

  async function send(path: string, body?: object, method = body ? 'POST' : 'GET') {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`WebDriver ${path}: ${value.error}: ${value.message}`)
    return value
  }

  await expect(() => send('/status')).toPass({ timeout: 20_000 })
  const { sessionId, capabilities } = await send('/session', {
    capabilities: { alwaysMatch: { timeouts: { script: 60_000 } } },
  })
  const session = `/session/${sessionId}`
  await send(`${session}/window/rect`, WINDOW)
  const act = (type: string, ...actions: object[]) =>
    send(`${session}/actions`, { actions: [{ id: type, type, actions }] })
  // This driver scrolls by the difference between a wheel action's delta and that of the one before.
  let wheeledPx = 0
  const at = (x: number, y: number) => ({ x: Math.round(x), y: Math.round(y) })

  return {
    version: `WebKitGTK ${capabilities.browserVersion}`,
    goto: (url) => send(`${session}/url`, { url }),
    evaluate: (run, argument) =>
      send(`${session}/execute/sync`, { script: `return (${run})(${JSON.stringify(argument)})`, args: [] }),
    screenshot: async () => Buffer.from(await send(`${session}/screenshot`), 'base64'),
    click: (x, y) =>
      act(
        'pointer',
        { type: 'pointerMove', ...at(x, y) },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ),
    drag: (x, fromY, toY) =>
      act(
        'pointer',
        { type: 'pointerMove', ...at(x, fromY) },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerMove', ...at(x, (fromY + toY) / 2) },
        { type: 'pointerMove', ...at(x, toY) },
        { type: 'pointerUp', button: 0 },
      ),
    wheel(x, y, deltaY) {
      wheeledPx += deltaY
      return act('wheel', { type: 'scroll', ...at(x, y), deltaX: 0, deltaY: wheeledPx })
    },
    press: (key) => act('key', { type: 'keyDown', value: KEYS[key] }, { type: 'keyUp', value: KEYS[key] }),
    close: () => send(session, undefined, 'DELETE').finally(stop),
  }
}

async function findFreePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}
