import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { defaultArgs } from 'puppeteer-core'
import { findChromium } from '../../scripts/find-chromium.mjs'
import { onBrowserCore } from './cores'
import { connect } from './devtools'
import { cpuMsOf, pssMbOf } from './processes'

export interface Screen {
  width: number
  height: number
  pixelRatio: number
}

const QUIET = { waitMs: 150, busyMs: 20, mostWaits: 30 }

function launch(profile: string, { pixelRatio }: Screen, extraArgs: string[]) {
  const executable = findChromium(process.env, { prefersShell: false })
  if (!executable) throw new Error('No Chromium was found. Run `npm test` once, or set CHROMIUM_PATH.')
  const args = defaultArgs({
    userDataDir: profile,
    args: [
      '--remote-debugging-pipe',
      '--enable-unsafe-swiftshader',
      // With an emulated ratio alone, the page is still rastered and composited at 1.
      `--force-device-scale-factor=${pixelRatio}`,
      '--disable-component-update',
      '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,SpareRendererForSitePerProcess',
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
      ...extraArgs,
    ],
  })
  return spawn('taskset', onBrowserCore(executable, ...args), {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
  })
}

/** Runs `use` in a fresh browser with one page. All its processes share one core. */
export async function withBrowser<Result>(
  screen: Screen,
  args: string[],
  use: (browser: Browser) => Promise<Result>,
) {
  const profile = mkdtempSync(join(tmpdir(), 'vibe-canvas-bench-'))
  const child = launch(profile, screen, args)
  const exited = once(child, 'exit')
  const connection = connect(child)
  try {
    return await use(await attach(connection, screen))
  } finally {
    await connection
      .session()('Browser.close')
      .catch(() => child.kill())
    await exited
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 })
  }
}

async function attach(
  { session, events }: ReturnType<typeof connect>,
  { width, height, pixelRatio }: Screen,
) {
  const toBrowser = session()
  const findPage = async () =>
    (await toBrowser('Target.getTargets')).targetInfos.find(({ type }) => type === 'page')
  let page = await findPage()
  while (!page) page = await sleep(50).then(findPage)
  const { sessionId } = await toBrowser('Target.attachToTarget', { targetId: page.targetId, flatten: true })
  const send = session(sessionId)
  await send('Emulation.setDeviceMetricsOverride', {
    width,
    height,
    deviceScaleFactor: pixelRatio,
    mobile: false,
  })
  const processes = async () => (await toBrowser('SystemInfo.getProcessInfo')).processInfo

  return {
    send,
    toBrowser,
    events,
    processes,
    version: (await toBrowser('Browser.getVersion')).product.split('/')[1]!,
    pssMb: async () => pssMbOf(await processes()),

    async goTo(url: string) {
      const { errorText } = await send('Page.navigate', { url })
      if (errorText) throw new Error(`${url}: ${errorText}`)
    },

    async evaluate(expression: string): Promise<unknown> {
      const reply = await send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true })
      const problem = reply.exceptionDetails
      if (problem) throw new Error(problem.exception?.description ?? problem.text)
      return reply.result.value
    },

    /** Waits until the browser has finished what it was doing: starting up, or loading ahead. */
    async settle(awaitsNetwork = () => false) {
      for (let waits = 0; waits < QUIET.mostWaits; waits++) {
        const running = await processes()
        const beforeMs = cpuMsOf(running)
        await sleep(QUIET.waitMs)
        if (cpuMsOf(running) - beforeMs <= QUIET.busyMs && !awaitsNetwork()) return
      }
    },

    /** With typed arrays, after a collection. */
    async heapMb() {
      await send('HeapProfiler.collectGarbage')
      const { usedSize, backingStorageSize } = await send('Runtime.getHeapUsage')
      return (usedSize + backingStorageSize) / 2 ** 20
    },
  }
}

export type Browser = Awaited<ReturnType<typeof attach>>
