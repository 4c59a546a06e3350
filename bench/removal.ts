// Times a removal from a feed of 100,000, relayout included. Run it with `npx tsx bench/removal.ts`.
import { cpus } from 'node:os'
import { Feed } from '../src/feed/feed'
import type { VibeViewerItem } from '../src/feed/types'
import { createMasonry } from '../src/render/layout/lazy-layouts'
import { measureColumns } from '../src/render/layout/columns'
import { ItemShapes } from '../src/render/layout/tile-shapes'

const ITEM_COUNT = 100_000
const REMOVAL_COUNT = 51

function makeItems(idOf: (index: number) => string | number): VibeViewerItem[] {
  const items = Array.from({ length: ITEM_COUNT }, (_, index) => ({
    id: idOf(index),
    type: 'image',
    url: `/photos/${index}.jpg`,
    width: 480,
    height: 300 + ((index * 7919) % 420),
  }))
  // Parsed, so that objects and strings are laid out in memory as a real reply's are.
  return JSON.parse(JSON.stringify(items)) as VibeViewerItem[]
}

function measure(items: VibeViewerItem[], index: number) {
  const paging = { pageSize: 25, fillDelayMs: 0, fillDelayStepMs: 0, initialCursor: null }
  const feed = new Feed({ settings: { ...paging, initialState: { items, cursor: null } } })
  const shapes = new ItemShapes(feed, { captionHeight: 0, naturalSize: false })
  const layout = createMasonry(
    shapes,
    measureColumns({ widthPx: 1280, gapPx: 16, leastWidthPx: 300 }),
    0,
    'masonry',
    feed,
  )
  feed.subscribe((change) => 'firstIndex' in change && layout.layFrom(change))

  const timesMs = Array.from({ length: REMOVAL_COUNT }, () => {
    const { id } = feed.itemAt(index)!
    const startMs = performance.now()
    feed.remove(id)
    return performance.now() - startMs
  })
  if (layout.length !== ITEM_COUNT - REMOVAL_COUNT) throw new Error('The layout did not follow the feed')
  const sortedMs = timesMs.toSorted((a, b) => a - b)
  const round = (ms: number) => Number(ms.toFixed(1))
  return {
    'first, ms': round(timesMs[0]!),
    'median, ms': round(sortedMs[REMOVAL_COUNT >> 1]!),
    'slowest, ms': round(sortedMs.at(-1)!),
  }
}

const textId = (index: number) => `photo-${index}`
console.log(
  `${REMOVAL_COUNT} removals from ${ITEM_COUNT} items; Node ${process.version}, ${cpus()[0]?.model}`,
)
console.table({
  'at the start': measure(makeItems(textId), 0),
  'in the middle': measure(makeItems(textId), ITEM_COUNT / 2),
  'near the end': measure(makeItems(textId), ITEM_COUNT - 100),
  'at the start, numeric ids': measure(makeItems(Number), 0),
})
