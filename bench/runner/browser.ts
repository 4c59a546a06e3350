import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import puppeteer from 'puppeteer-core'
import { findChromium } from '../../scripts/find-chromium.mjs'
import { PROJECT_FOLDER } from './bundle'

/** Linux reports CPU time in these. */
const TICK_MS = 10
/** A page that stops answering fails its run after this long. */
const GIVE_UP_MS = 25_000
const QUIET = { waitMs: 200, busyMs: 30, mostWaits: 15 }

/** A launcher that pins Chromium, and so every process it starts, to the first cores. */
function pinnedExecutable(cores: number): string {
  const executable = findChromium(process.env, { prefersShell: false })
  if (!executable) throw new Error('No Chromium was found. Run `npm test` once, or set CHROMIUM_PATH.')
  const folder = join(PROJECT_FOLDER, '.cache', 'bench')
  const path = join(folder, `chromium-on-${cores}`)
  mkdirSync(folder, { recursive: true })
  const quoted = `'${executable.replaceAll("'", `'\\''`)}'`
  writeFileSync(path, `#!/bin/sh\nexec taskset -c 0-${cores - 1} ${quoted} "$@"\n`, { mode: 0o755 })
  return path
}

function readProcessFile(id: number, name: string): string {
  try {
    return readFileSync(`/proc/${id}/${name}`, 'utf8')
  } catch {
    // The process has just ended.
    return ''
  }
}

/** A fresh browser with one page, and meters over all of its processes. */
export async function openBrowser(
  cores: number,
  { width, height, pixelRatio }: { width: number; height: number; pixelRatio: number },
) {
  // Not Playwright, which has every request reported to it: that costs the page more than the request does.
  const browser = await puppeteer.launch({
    executablePath: pinnedExecutable(cores),
    protocolTimeout: GIVE_UP_MS,
    networkEnabled: false,
    issuesEnabled: false,
    defaultViewport: { width, height, deviceScaleFactor: pixelRatio },
    args: [
      '--enable-unsafe-swiftshader',
      // With an emulated ratio alone, the page is still rastered and composited at 1.
      `--force-device-scale-factor=${pixelRatio}`,
      '--disable-component-update',
      '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI',
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  })
  const page = (await browser.pages())[0]!
  const [browserSession, session] = [await browser.target().createCDPSession(), await page.createCDPSession()]
  await session.send('Performance.enable')

  async function sumOverProcesses(read: (id: number) => number): Promise<number> {
    const { processInfo } = await browserSession.send('SystemInfo.getProcessInfo')
    return processInfo.reduce((sum, { id }) => sum + (read(id) || 0), 0)
  }

  const cpuMs = () =>
    sumOverProcesses((id) => {
      const [userTicks, systemTicks] =
        readProcessFile(id, 'stat').split(') ')[1]?.split(' ').slice(11, 13) ?? []
      return (Number(userTicks) + Number(systemTicks)) * TICK_MS
    })

  return {
    page,
    session,
    version: (await browser.version()).split('/')[1],
    close: () => browser.close(),
    cpuMs,
    /** Waits until the browser has finished what it was doing: starting up, or loading ahead. */
    async settle() {
      for (let waits = 0, busyMs = Infinity; busyMs > QUIET.busyMs && waits < QUIET.mostWaits; waits++) {
        const beforeMs = await cpuMs()
        await sleep(QUIET.waitMs)
        busyMs = (await cpuMs()) - beforeMs
      }
    },
    pssMb: () =>
      sumOverProcesses(
        (id) => Number(/^Pss:\s+(\d+)/m.exec(readProcessFile(id, 'smaps_rollup'))?.[1]) / 1024,
      ),
    async mainThreadMs() {
      const { metrics } = await session.send('Performance.getMetrics')
      return 1000 * metrics.find(({ name }) => name === 'TaskDuration')!.value
    },
    /** With typed arrays, after a collection. */
    async heapBytes() {
      await session.send('HeapProfiler.collectGarbage')
      const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage')
      return usedSize + backingStorageSize
    },
  }
}

export type Browser = Awaited<ReturnType<typeof openBrowser>>
