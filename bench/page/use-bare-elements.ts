import { onMounted, useTemplateRef } from 'vue'
import type { BareMasonry } from './bare-masonry'

const AHEAD_VIEWPORTS = 1
const BEHIND_VIEWPORTS = 0.25

/** Keeps one element for each tile near the view, with no component, and DOM work only at the edges. */
export function useBareElements(layout: BareMasonry, create: (index: number) => HTMLElement) {
  const scrollerElement = useTemplateRef<HTMLElement>('scroller')
  const contentElement = useTemplateRef<HTMLElement>('content')
  const shown = new Map<number, HTMLElement>()
  let viewportPx = 0

  function update() {
    const { scrollTop } = scrollerElement.value!
    const { start, end } = layout.between(
      scrollTop - BEHIND_VIEWPORTS * viewportPx,
      scrollTop + (1 + AHEAD_VIEWPORTS) * viewportPx,
    )
    for (const [index, element] of shown) {
      if (index >= start && index < end) continue
      // Cancels the request of an image that was left behind.
      element.removeAttribute('src')
      element.remove()
      shown.delete(index)
    }
    for (let index = start; index < end; index++) {
      if (!shown.has(index)) shown.set(index, contentElement.value!.appendChild(create(index)))
    }
  }

  onMounted(() => {
    viewportPx = scrollerElement.value!.clientHeight
    update()
  })
  return { update, scroller: () => scrollerElement.value! }
}

export function boxStyle(layout: BareMasonry, index: number): string {
  const place = `left:${layout.leftOf(index)}px;top:${layout.topOf(index)}px`
  return `${place};width:${layout.widthOf(index)}px;height:${layout.heightOf(index)}px`
}
