<script setup lang="ts">
// The app's footer, pinned over the tiles. The grid leaves room for it at its end.
import { onBeforeUnmount, onMounted, shallowRef } from 'vue'
import { isSimulatedDom } from '../../render/simulated-dom'
import { AppSlot } from '../AppSlot'
import { useGrid } from '../grid/grid-context'

const { footerPx } = useGrid()
const footer = shallowRef<HTMLElement>()
let observer: ResizeObserver | undefined

/** Marks the wrappers that only arrange things and show nothing themselves, so that clicks go through them. */
function markClear(parent: Element) {
  for (const child of parent.children) {
    const { backgroundColor, backgroundImage, cursor } = getComputedStyle(child)
    const isClear =
      child.localName === 'div' &&
      (child.childElementCount > 0 || !child.textContent) &&
      backgroundColor === 'rgba(0, 0, 0, 0)' &&
      backgroundImage === 'none' &&
      cursor !== 'pointer'
    if (child.toggleAttribute('data-vibe-clear', isClear)) markClear(child)
  }
}

onMounted(() => {
  const element = footer.value!
  if (isSimulatedDom(element.ownerDocument)) return
  observer = new (element.ownerDocument.defaultView ?? window).ResizeObserver(([entry]) => {
    markClear(element)
    // A hidden grid keeps its room, and a slot that renders nothing needs none.
    if (element.offsetWidth > 0) footerPx.value = entry!.contentRect.height > 0 ? element.offsetHeight : 0
  })
  observer.observe(element)
})
onBeforeUnmount(() => {
  observer?.disconnect()
  footerPx.value = 0
})
</script>

<template>
  <div ref="footer" class="vibe-grid-footer" @pointerover="markClear(footer!)">
    <AppSlot name="grid-footer" />
  </div>
</template>
