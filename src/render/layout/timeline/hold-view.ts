// What stays in place when sections load, come or go. Blocks change height, so the view is tied to one of them.
import type { OutlineSection } from '../../../feed/feed-view'
import type { Layout, View } from '../layout'
import type { Block } from './block'

/** Call before the change. The function it returns gives the view's top after it. */
export function holdView(
  layout: Layout,
  blocks: readonly Block[],
  coming: ReadonlyMap<string, OutlineSection>,
  view: View,
  activeIndex: number,
): () => number {
  const { topPx, bottomPx } = view
  if (topPx <= layout.topPx) return () => topPx
  const follow = (heightOf: () => number) => {
    const beforePx = heightOf()
    return () => topPx + heightOf() - beforePx
  }
  const holdHeader = (block: Block) => follow(() => block.topPx)
  const shownPx = (block: Block) =>
    Math.min(bottomPx, block.topPx + block.heightPx) - Math.max(topPx, block.topPx)
  const staying = blocks.filter(({ key }) => coming.has(key))
  const inView = staying.filter((block) => shownPx(block) > 0)

  // That is where `scrollToSection` and the scrubber leave the view.
  const atTop = inView.find((block) => Math.abs(block.topPx - topPx) < 1)
  if (atTop) return holdHeader(atTop)

  const settled = inView.filter((block) => block.tiles && block.revision === coming.get(block.key)!.revision)
  const mostShown = settled.sort((a, b) => shownPx(b) - shownPx(a))[0]
  if (mostShown) return holdHeader(mostShown)

  const isAtEnd = activeIndex === layout.length - 1 && bottomPx >= layout.bottomPx - layout.columns.gapPx
  if (isAtEnd || topPx >= layout.bottomPx) return follow(() => layout.bottomPx)

  const holdsActive = ({ index, length }: Block) => activeIndex >= index && activeIndex < index + length
  const headed = inView.filter((block) => block.topPx >= topPx)
  const header = headed.find(holdsActive) ?? headed[0]
  if (header) return holdHeader(header)

  const [block] = inView
  if (!block) {
    const next = staying.find((other) => other.topPx > topPx)
    return () => next?.topPx ?? Math.max(layout.topPx, layout.bottomPx - (bottomPx - topPx))
  }

  // Within one section: the same place in it, or the same share of it if it turns out shorter than that.
  const place = (holdsActive(block) ? activeIndex : firstFrom(layout, block, view)) - block.index
  const share = place / block.length
  const offsetPx = layout.rectOf(block.index + place).y - topPx
  return () => {
    const held = place < block.length ? place : Math.floor(share * block.length)
    return layout.rectOf(block.index + held).y - offsetPx
  }
}

/** The block's first tile in view, or else its last. */
function firstFrom(layout: Layout, block: Block, view: View): number {
  let first = block.index + block.length - 1
  layout.forEachIn(view.topPx, view.bottomPx, (index) => {
    if (index >= block.index) first = Math.min(first, index)
  })
  return first
}
