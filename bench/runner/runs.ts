import { setTimeout as sleep } from 'node:timers/promises'
import { CONTESTANTS } from '../page/contestants'
import { SCENES, type SceneName } from '../page/scenes'
import type { TrialWindow } from '../page/standalone'
import { coveredShare } from './blank-share'
import { openBrowser, type Browser } from './browser'
import { EMPTY_PAGE } from './pages'

declare const window: TrialWindow

const SCROLL_MS = 4000
const PHOTO_COUNT = 10_000
const SCREENSHOT_COUNT = 4
/** A leg has to end before the runner gives up on the page. */
const LONG_SCROLL = { legSeconds: 20, photoCount: 60_000 }
/** When memory is read in the long scroll. V8 takes minutes to settle on a size for its heap. */
export const LONG_SCROLL_SECONDS = [20, 60, 120, 180, 240, 300, 360]

export interface Run {
  origin: string
  contestant: string
  scene: SceneName
  cores: number
}

/** Null where a contestant cannot do the thing, or never finished it. */
export type Figures = Record<string, number | null>

async function inBrowser(
  run: Run,
  query: Record<string, string>,
  measure: (browser: Browser, emptyMb: number) => Promise<Figures>,
) {
  const { component, options = null } = CONTESTANTS[run.contestant]!
  const scene = SCENES[run.scene]
  const browser = await openBrowser(run.cores, scene)
  try {
    const errors: unknown[] = []
    browser.page.on('pageerror', (error) => errors.push(error))
    await browser.page.goto(run.origin + EMPTY_PAGE)
    await browser.settle()
    const emptyMb = await browser.pssMb()
    const search = new URLSearchParams({
      count: `${PHOTO_COUNT}`,
      columnWidth: `${scene.columnWidth}`,
      options: JSON.stringify(options),
      ...query,
    })
    await browser.page.goto(`${run.origin}/${component}/index.html?${search}`, {
      waitUntil: 'domcontentloaded',
    })
    const figures = await measure(browser, emptyMb)
    if (errors[0]) throw errors[0]
    return figures
  } finally {
    await browser.close()
  }
}

async function steadyScroll({ page, settle, cpuMs, mainThreadMs }: Browser): Promise<Figures> {
  // Lets every contestant finish what it loads ahead, so that the scroll starts from rest.
  await settle()
  const [cpuBeforeMs, mainBeforeMs] = [await cpuMs(), await mainThreadMs()]
  const figures = await page.evaluate(async (durationMs) => {
    window.longestTaskMs = 0
    return { ...(await window.trial.scroll(durationMs)), longestTaskMs: window.longestTaskMs }
  }, SCROLL_MS)
  return {
    ...figures,
    cpuMs: (await cpuMs()) - cpuBeforeMs,
    mainThreadMs: (await mainThreadMs()) - mainBeforeMs,
  }
}

/** Scrolls on, and compares screenshots taken meanwhile with one at rest. They disturb it, so nothing is timed. */
async function checkScreenshots({ page, session, settle }: Browser): Promise<Figures> {
  const capture = async () => {
    const { data } = await session.send('Page.captureScreenshot', { optimizeForSpeed: true })
    return Buffer.from(data, 'base64')
  }
  let isScrolling = true
  const scrolling = page
    .evaluate((durationMs) => window.trial.scroll(durationMs), SCROLL_MS / 2)
    .finally(() => (isScrolling = false))
  const screenshots: Buffer[] = []
  while (isScrolling && screenshots.length < SCREENSHOT_COUNT) {
    screenshots.push(await capture())
    await sleep(SCROLL_MS / 16)
  }
  const { pendingPercent } = await scrolling
  await page.evaluate(() => window.trial.whenFull())
  await settle()
  const fullShare = coveredShare(await capture())
  const meanShare =
    screenshots.reduce((sum, screenshot) => sum + coveredShare(screenshot), 0) / screenshots.length
  return {
    checkPendingPercent: pendingPercent,
    // A contestant that never fills the screen leaves nothing to compare with.
    checkBlankPercent: fullShare > 0 ? Math.max(0, 100 * (1 - meanShare / fullShare)) : null,
    fullPercent: 100 * fullShare,
  }
}

/** A cold first screen and a steady scroll; then, as asked, the screenshot check, or a fling and a jump. */
export function runScene(
  run: Run,
  extras: { screenshots: boolean; flingAndJump: boolean },
): Promise<Figures> {
  return inBrowser(run, {}, async (browser, emptyMb) => {
    const { page } = browser
    const firstScreenMs = await page.evaluate(() => window.fullAtMs)
    const figures = {
      firstScreenMs,
      ...(await steadyScroll(browser)),
      memoryMb: (await browser.pssMb()) - emptyMb,
    }
    if (extras.screenshots) Object.assign(figures, await checkScreenshots(browser))
    if (extras.flingAndJump) {
      await page.evaluate(() => window.trial.whenFull())
      Object.assign(
        figures,
        await page.evaluate(async () => ({
          ...(await window.trial.fling()),
          ...(await window.trial.jump()),
        })),
      )
    }
    return { ...figures, heapMb: (await browser.heapBytes()) / 2 ** 20 }
  })
}

/** From mounting, with the items already made, to a full first screen; then a scroll from the middle. */
export function runMount(run: Run, count: number): Promise<Figures> {
  return inBrowser(run, { count: `${count}`, wait: '' }, async (browser) => {
    const { page } = browser
    const beforeBytes = await browser.heapBytes()
    const mountMs = await page.evaluate(async () => {
      window.start()
      const fullAtMs = await window.fullAtMs
      return fullAtMs && fullAtMs - window.trial.mountedAtMs
    })
    const addedHeapMb = ((await browser.heapBytes()) - beforeBytes) / 2 ** 20
    await page.evaluate(() => window.trial.jump())
    const { fps, pendingPercent } = await steadyScroll(browser)
    return { mountMs, addedHeapMb, fps: fps!, pendingPercent: pendingPercent! }
  })
}

export function runLongScroll(run: Run): Promise<Figures> {
  return inBrowser(run, { count: `${LONG_SCROLL.photoCount}` }, async ({ page, pssMb }, emptyMb) => {
    await page.evaluate(() => window.fullAtMs)
    const figures: Figures = {}
    let scrolledSeconds = 0
    for (const seconds of LONG_SCROLL_SECONDS) {
      for (; scrolledSeconds < seconds; scrolledSeconds += LONG_SCROLL.legSeconds) {
        const { travelledPercent } = await page.evaluate(
          (durationMs) => window.trial.scroll(durationMs),
          LONG_SCROLL.legSeconds * 1000,
        )
        if (travelledPercent < 99) throw new Error('The long scroll ran out of photos.')
      }
      figures[`memoryAt${seconds}sMb`] = (await pssMb()) - emptyMb
    }
    return figures
  })
}
