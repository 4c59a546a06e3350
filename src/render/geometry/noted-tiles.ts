import type { FeedView } from '../../feed/feed-view'
import type { Layout, View } from '../layout/layout'

/** Tiles are noted this many viewports beyond the view, so that most frames of a scroll need note nothing. */
const MARGIN_VIEWPORTS = 0.5

/** A tile that was in view, with its index before a change and after it. */
export interface Survivor {
  oldIndex: number
  newIndex: number
}

/** The serials of the tiles around the view, noted while layout and feed agree: a change is heard of afterwards. */
export class NotedTiles {
  readonly #feed: FeedView
  #topPx = NaN
  #bottomPx = NaN
  #feedLength = 0
  #start = 0
  #end = 0
  /** Reused, since a scrolling wall notes thousands several times a second. */
  #serials = new Float64Array(0)

  constructor(feed: FeedView) {
    this.#feed = feed
  }

  note(layout: Layout, { topPx, bottomPx }: View): void {
    const marginPx = MARGIN_VIEWPORTS * (bottomPx - topPx)
    this.#feedLength = this.#feed.length
    this.#topPx = topPx - marginPx
    this.#bottomPx = bottomPx + marginPx
    this.#start = 0
    this.#end = 0
    layout.forEachIn(this.#topPx, this.#bottomPx, (index) => {
      if (this.#end === 0) this.#start = index
      this.#end = index + 1
    })
    const count = this.#end - this.#start
    if (count > this.#serials.length) this.#serials = new Float64Array(2 * count)
    for (let place = 0; place < count; place++)
      this.#serials[place] = this.#feed.serialAt(this.#start + place)
  }

  covers({ topPx, bottomPx }: View): boolean {
    return topPx >= this.#topPx && bottomPx <= this.#bottomPx
  }

  serialAt(index: number): number | undefined {
    return index < this.#end ? this.#serials[index - this.#start] : undefined
  }

  /** Those of these noted tiles that are still in the feed. It takes one pass at most, however many are gone. */
  survivors(oldIndexes: number[], firstChanged: number): Survivor[] {
    const feed = this.#feed
    const serials = oldIndexes.map((index) => this.serialAt(index)!)
    // A timeline finds a serial at once, and must not be scanned.
    const places = new Map(serials.map((serial) => [serial, feed.outline ? feed.indexOfSerial(serial) : -1]))
    let missing = feed.outline ? 0 : serials.length
    const scan = (start: number, end: number) => {
      for (let index = Math.max(0, start); missing > 0 && index < Math.min(end, feed.length); index++) {
        const serial = feed.serialAt(index)
        if (places.get(serial) !== -1) continue
        places.set(serial, index)
        missing--
      }
    }
    const shift = feed.length - this.#feedLength
    scan(oldIndexes[0]! + Math.min(0, shift), oldIndexes.at(-1)! + 1 + Math.max(0, shift))
    scan(firstChanged, feed.length)
    return oldIndexes
      .map((oldIndex, at) => ({ oldIndex, newIndex: places.get(serials[at]!)! }))
      .filter(({ newIndex }) => newIndex >= 0)
  }
}

/** Those that moved along with most of the others and kept their order. None do in a sort. */
export function movedTogether(survivors: Survivor[], inViewCount: number): Survivor[] {
  const shiftOf = ({ oldIndex, newIndex }: Survivor) => newIndex - oldIndex
  const medianShift = Float64Array.from(survivors, shiftOf).sort()[survivors.length >> 1]!
  const near = survivors.filter((survivor) => Math.abs(shiftOf(survivor) - medianShift) <= inViewCount)
  const inOrder = near.filter(({ newIndex }, at) => at === 0 || newIndex > near[at - 1]!.newIndex)
  return inOrder.length > survivors.length / 2 ? inOrder : []
}
