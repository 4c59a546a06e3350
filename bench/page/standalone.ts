import type { VibeProps, VibeViewerItem } from 'vibe-canvas'
import type { Component } from 'vue'
import { timeEdits } from './array-edits'
import { badgesOf } from './badges'
import { animate, nextFrame } from './frames'
import {
  makePhotos,
  SECTION_LENGTH,
  SHEET,
  SHEET_ENDPOINT,
  sheetCellOf,
  thumbhashOf,
  type PictureKind,
} from './photos'
import { startTrial, type Trial } from './trial'
import type { VibeContestant } from './use-vibe-contestant'
import { countWebglWork } from './webgl-counts'
import { zoomOut } from './zoom-gesture'

export interface PageSetup {
  pictures: PictureKind
  count: number
  columnWidth: number
  gapPx?: number
  /** Props for `VibeLayout`. */
  options?: VibeProps
  /** The items come in sections, from the server. */
  isTimeline?: boolean
  /** Small tiles come from sheets, through `previewUrl`. */
  switchesToSheets?: boolean
  countsWebgl?: boolean
  /** The page mounts on `mount()`, not at once. */
  waits?: boolean
}

/** What sets one use of a contestant's component apart from another. */
export interface Variant {
  /** Props for the component. */
  props?: { options?: VibeProps; isDeep?: boolean }
  usesSheetUrl?: boolean
  hasThumbhashes?: boolean
  hasBadges?: boolean
}

export interface PageQuery extends PageSetup {
  /** Of the pictures. */
  origin: string
  variant: Variant
}

function propsFor(query: PageQuery) {
  const { count, columnWidth, gapPx, origin, variant } = query
  const previewUrl = (item: VibeViewerItem, { tileWidth }: { tileWidth: number }) =>
    tileWidth <= 1.5 * SHEET.cellPx ? sheetCellOf(Number(item.id.slice(1)), origin) : item.url
  const options = {
    ...query.options,
    ...variant.props?.options,
    ...(variant.hasBadges && { itemBadges: badgesOf }),
    ...(query.switchesToSheets && { previewUrl }),
  }
  const photos = makePhotos(query.isTimeline ? 0 : count, 0, query.pictures, origin)
  if (variant.hasThumbhashes) for (const [n, photo] of photos.entries()) photo.thumbhash = thumbhashOf(n)
  return {
    ...variant.props,
    ...(variant.usesSheetUrl && { sheetUrl: origin + SHEET_ENDPOINT }),
    photos,
    columnWidth,
    ...(gapPx !== undefined && { gapPx }),
    ...(Object.keys(options).length > 0 && { options }),
    ...(query.isTimeline && { origin, sectionCount: count / SECTION_LENGTH }),
  }
}

/** Whether the page's own thread, which waits for no worker, asked for a picture before Pixi's code was there. */
function askedAtOnce(origin: string): boolean {
  const requests = performance.getEntriesByType('resource') as PerformanceResourceTiming[]
  const pixiAtMs = requests.find(({ name }) => name.includes('/stage-'))?.responseEnd ?? Infinity
  return requests.some(
    ({ name, startTime }) => name.startsWith(origin + '/') && name.includes('/0.') && startTime < pixiAtMs,
  )
}

function createCommands(component: Component, query: PageQuery) {
  const props = propsFor(query)
  const webgl = query.countsWebgl ? countWebglWork() : undefined
  const handle = () => (trial.contestant as VibeContestant).handle()
  let trial: Trial
  let fullAtMs: Promise<number | null>
  let madeCount = query.count

  function start() {
    trial = startTrial(document.querySelector('main')!, component, props)
    fullAtMs = trial.whenFull()
  }

  function makeMore(count: number) {
    madeCount += count
    return makePhotos(count, madeCount - count, query.pictures, query.origin)
  }

  async function mount() {
    start()
    do await nextFrame()
    while (trial.contestant.scroller().scrollHeight <= 2 * innerHeight)
    await nextFrame()
    const laidOutMs = performance.now() - trial.mountedAtMs
    const atMs = await fullAtMs
    return { laidOutMs, mountMs: atMs && atMs - trial.mountedAtMs }
  }

  /** Watches a drag that the runner makes with the mouse. */
  async function watchScrubbing(durationMs: number) {
    const letGo = new Promise<Event>((resolve) => addEventListener('pointerup', resolve, true))
    const frames = await animate(durationMs)
    const { timeStamp } = await letGo
    const atMs = await trial.whenFull()
    const { scrollTop, scrollHeight } = trial.contestant.scroller()
    if (scrollTop < scrollHeight / 2) throw new Error('The scrubber did not follow the mouse.')
    return { ...frames, scrubSettleMs: atMs && atMs - timeStamp }
  }

  if (!query.waits) start()
  return {
    mount,
    watchScrubbing,
    firstScreenMs: () => fullAtMs,
    askedAtOnce: () => askedAtOnce(query.origin),
    whenFull: () => trial.whenFull(),
    scroll: (durationMs: number, pxPerSecond?: number) => trial.scroll(durationMs, pxPerSecond),
    fling: () => trial.fling(),
    jump: () => trial.jump(),
    zoomOut: (factor: number, durationMs: number) => zoomOut(trial, factor, durationMs),
    timeEdits: () => timeEdits(trial, props.photos, makeMore),
    webglWork: () => ({ ...webgl!, repaints: handle().getRenderStats().draws }),
    scrubberBox: () => document.querySelector('[role=slider]')!.getBoundingClientRect().toJSON() as DOMRect,
  }
}

/** What the runner can ask of the page. */
export type PageCommands = ReturnType<typeof createCommands>

/** The page that `npm run bench` opens. Each contestant is built into one of its own, as an app would be. */
export function runStandalone(component: Component): void {
  const query = JSON.parse(new URLSearchParams(location.search).get('setup')!) as PageQuery
  Object.assign(window, { commands: createCommands(component, query) })
  dispatchEvent(new Event('commands'))
}
