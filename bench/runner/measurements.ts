import { setTimeout as sleep } from 'node:timers/promises'
import { coveredShare } from './blank-share'
import { printTally, startAllocationProfile, totalOf } from './profiles'
import { printRequests } from './request-list'
import type { Figures } from './results'
import type { Visit } from './visit'

export type Measurement = (visit: Visit) => Promise<Figures>

const GESTURE_MS = 4000
const SCREENSHOT_COUNT = 4
/** A leg has to end before the runner gives up on the page. */
const LEG_SECONDS = 10
const ALLOCATION_SECONDS = 10
const MOUSE_EVERY_MS = 16

const meanOf = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length

/** From navigation, with a cold cache. */
async function openCold({ open, call, server, options }: Visit): Promise<Figures> {
  const startMs = await open()
  const firstScreenMs = await call('firstScreenMs')
  const [firstRequest] = server.requests()
  if (options.requests) printRequests(server.allRequests(), startMs)
  return {
    firstScreenMs,
    firstRequestMs: firstRequest ? firstRequest.atMs - startMs : null,
    askedAtOnce: Number(await call('askedAtOnce')),
  }
}

/** Lets the contestant finish what it loads ahead, so that what follows starts from rest. */
async function openAndRest(visit: Visit): Promise<Figures> {
  const figures = await openCold(visit)
  await visit.browser.settle(visit.server.isAnswering)
  return figures
}

export const firstScreen: Measurement = (visit) => visit.metered(() => openCold(visit))

export const scrollAt =
  (pxPerSecond: number): Measurement =>
  async (visit) => ({
    ...(await openAndRest(visit)),
    ...(await visit.metered(() => visit.call('scroll', GESTURE_MS, pxPerSecond))),
    memoryMb: await visit.memoryMb(),
    requestCount: visit.server.requests().length,
    downloadedKb: visit.server.requests().reduce((sum, { bytes = 0 }) => sum + bytes, 0) / 1000,
  })

export const flingAndJump: Measurement = async (visit) => {
  await openAndRest(visit)
  return visit.metered(async () => ({ ...(await visit.call('fling')), ...(await visit.call('jump')) }))
}

/** Sets the pending share beside the blank share of screenshots. They disturb the scroll, so nothing is timed. */
export const blankCheck: Measurement = async (visit) => {
  const { browser, call } = visit
  async function capture() {
    const { data } = await browser.send('Page.captureScreenshot', { optimizeForSpeed: true })
    return Buffer.from(data, 'base64')
  }
  async function captureSeveral() {
    const screenshots: Buffer[] = []
    while (screenshots.length < SCREENSHOT_COUNT) screenshots.push(await sleep(GESTURE_MS / 8).then(capture))
    return screenshots
  }
  await openAndRest(visit)
  const [{ pendingPercent }, screenshots] = await Promise.all([call('scroll', GESTURE_MS), captureSeveral()])
  await call('whenFull')
  await browser.settle()
  const fullShare = coveredShare(await capture())
  const meanShare = meanOf(screenshots.map(coveredShare))
  return {
    pendingPercent,
    // A contestant that never fills the screen leaves nothing to compare with.
    blankPercent: fullShare > 0 ? Math.max(0, 100 * (1 - meanShare / fullShare)) : null,
    coveredPercent: 100 * fullShare,
  }
}

export const zoomOutBy =
  (factor: number): Measurement =>
  async (visit) => {
    await openAndRest(visit)
    await visit.call('jump')
    await visit.browser.settle()
    return visit.metered(() => visit.call('zoomOut', factor, GESTURE_MS))
  }

export const webglWork: Measurement = async (visit) => {
  await openAndRest(visit)
  const { fps, pendingPercent } = await visit.metered(() => visit.call('scroll', GESTURE_MS))
  const { drawCalls, repaints, sheetUploads, repeatedUploads } = await visit.call('webglWork')
  if (drawCalls === 0 || sheetUploads === 0) throw new Error('WebGL drew no sheet.')
  const sheetCount = new Set(visit.server.requests().map(({ path }) => path)).size
  return {
    fps: fps!,
    pendingPercent: pendingPercent!,
    drawCallsPerRepaint: drawCalls / repaints,
    uploadsPerSheet: sheetUploads / sheetCount,
    repeatedUploads,
  }
}

/** Allocations are sampled at the end, so that the sampling adds nothing to the memory that is read. */
export const longScroll: Measurement = async (visit) => {
  async function scrollFor(seconds: number) {
    const { travelledPercent } = await visit.call('scroll', seconds * 1000)
    if (travelledPercent < 99) throw new Error('The long scroll ran out of photos.')
  }
  await openAndRest(visit)
  const { seconds, allocations } = visit.options
  const readingsMb: number[] = []
  while (readingsMb.length * LEG_SECONDS < seconds) {
    await scrollFor(LEG_SECONDS)
    readingsMb.push(await visit.memoryMb())
  }
  // Memory swings with each collection, so a minute's figure is the mean of its readings.
  const perMinute = 60 / LEG_SECONDS
  const figures = {
    ...(readingsMb.length >= 2 * perMinute && {
      secondMinuteMb: meanOf(readingsMb.slice(perMinute, 2 * perMinute)),
    }),
    lastMinuteMb: meanOf(readingsMb.slice(-perMinute)),
    minutes: (readingsMb.length * LEG_SECONDS) / 60,
  }
  const sampledSeconds = Math.min(ALLOCATION_SECONDS, seconds)
  const stop = await startAllocationProfile(visit.browser)
  await scrollFor(sampledSeconds)
  const allocatedKb = await stop()
  if (allocations) printTally(`Allocated on the main thread in ${sampledSeconds} s, kB`, allocatedKb)
  return { ...figures, allocatedMbPerSecond: totalOf(allocatedKb) / 1024 / sampledSeconds }
}

/** From mounting, with the items already made. */
export const mount: Measurement = async ({ open, call, metered, browser }) => {
  await open()
  const beforeMb = await browser.heapMb()
  await browser.settle()
  const { laidOutMs, mountMs } = await metered(() => call('mount'))
  await browser.settle()
  return { laidOutMs: laidOutMs!, mountMs: mountMs!, addedHeapMb: (await browser.heapMb()) - beforeMb }
}

export const arrayEdits: Measurement = async (visit) => {
  await openAndRest(visit)
  return visit.metered(() => visit.call('timeEdits'))
}

/** Drags down most of the scrubber with the mouse, and lets go while still moving. */
async function scrub({ browser, call }: Visit): Promise<Figures> {
  const box = await call('scrubberBox')
  const mouse = (type: 'mousePressed' | 'mouseMoved' | 'mouseReleased', progress: number) =>
    browser.send('Input.dispatchMouseEvent', {
      type,
      x: box.x + box.width / 2,
      y: box.y + box.height * (0.05 + 0.8 * progress),
      button: 'left',
      buttons: type === 'mouseReleased' ? 0 : 1,
      clickCount: 1,
    })
  async function drag() {
    const startMs = performance.now()
    for (let elapsedMs = 0; elapsedMs < GESTURE_MS; elapsedMs = performance.now() - startMs) {
      // One at a time and one a frame, as a real mouse's moves reach a page.
      await Promise.all([mouse('mouseMoved', elapsedMs / GESTURE_MS), sleep(MOUSE_EVERY_MS)])
    }
    await mouse('mouseReleased', 1)
  }
  await mouse('mousePressed', 0)
  // Its frames are counted while the mouse still moves.
  const [figures] = await Promise.all([call('watchScrubbing', GESTURE_MS - 100), drag()])
  return figures
}

export const mountAndScrub: Measurement = async (visit) => {
  const sectionRequests = () =>
    visit.server.requests().filter(({ path }) => path.startsWith('/section/')).length
  const mounting = await mount(visit)
  const beforeCount = sectionRequests()
  const scrubbing = await visit.metered(() => scrub(visit))
  return { ...mounting, ...scrubbing, sectionRequestCount: sectionRequests() - beforeCount }
}
