import type { ScrollHost } from './scroll-host'

export type ScrollTarget = 'self' | 'window' | Element

/** Taller than any viewport. */
const TALL_PX = 100_000

/** The parent in layout: through slots, and out of shadow roots. */
function parentOf(element: Element): Element | undefined {
  return element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as ShadowRoot).host
}

/** The element that is to scroll a grid from outside: `wanted` if that can, else the nearest that does, else the page's. */
export function scrollingAncestor(
  { box, content, element: current }: ScrollHost,
  wanted: ScrollTarget,
): Element {
  const { documentElement: html, body, scrollingElement } = box.ownerDocument
  const page = scrollingElement ?? html
  // Unless the root has an overflow of its own, the body's is really the page's.
  const top = getComputedStyle(html).overflowY === 'visible' ? body : html
  if (wanted === html || wanted === top) return page

  let candidates: Element[] = []
  for (let next = parentOf(box); next && next !== top; next = parentOf(next)) {
    // Scroll locks hide the overflow for a while, and libraries that draw their own scrollbar do so for good.
    const scrolls = next === wanted || next === current ? /auto|scroll|hidden/ : /auto|scroll/
    if (scrolls.test(getComputedStyle(next).overflowY)) candidates.push(next)
  }
  if (candidates.length > 0) {
    // `overflow-x: hidden` makes `overflow-y` auto too, on wrappers that only ever grow with their content.
    content.style.minHeight = `${TALL_PX}px`
    candidates = candidates.filter(({ clientHeight }) => clientHeight < TALL_PX)
    content.style.minHeight = ''
  }
  return candidates.find((candidate) => candidate === wanted) ?? candidates[0] ?? page
}
