<script setup lang="ts">
// Captions at their own height. Each is measured when it is rendered, before the browser paints, and when it changes.
import { computed, onBeforeUnmount, onMounted, onUpdated, shallowRef } from 'vue'
import { isUnloaded } from '../../../feed/item'
import { AppSlot } from '../../AppSlot'
import { useVibe } from '../../context'
import { useGrid } from '../grid-context'
import { captionRange } from './caption-range'

const { feed, revision, slot } = useVibe()
const { engine, tilesRevision } = useGrid()
const layerElement = shallowRef<HTMLElement>()

const captions = computed(() => {
  void [revision.value, tilesRevision.value]
  const running = engine.value
  if (!running?.layout) return []
  const { layout, view } = running
  const { tileWidthPx } = layout.columns
  const { start, end } = captionRange(layout, view)
  const indexes = Array.from({ length: end - start }, (_, offset) => start + offset)
  return indexes.flatMap((index) => {
    const item = feed.itemAt(index)
    if (!item || isUnloaded(item)) return []
    // A tile near the view may be sliding.
    const { x, y, width, height } = running.tileAt(index)?.slide
      ? running.tileAt(index)!
      : layout.rectOf(index)
    // Text must wrap alike in columns a pixel apart, or a tile's height would decide its column and that its height.
    const widthPx = Math.abs(width - tileWidthPx) < 1 ? Math.floor(tileWidthPx) : width
    const style = { left: `${x}px`, top: `${y + height - view.originPx}px`, width: `${widthPx}px` }
    return { item, index, serial: feed.serialAt(index), style }
  })
})

let observer: ResizeObserver | undefined
let observed = new Set<Element>()
let frame = 0
const ownWindow = () => layerElement.value?.ownerDocument.defaultView

function measure() {
  const elements = [...layerElement.value!.children] as HTMLElement[]
  const rendered = new Set<Element>(elements)
  for (const element of observed) if (!rendered.has(element)) observer?.unobserve(element)
  for (const element of rendered) if (!observed.has(element)) observer?.observe(element)
  observed = rendered
  // In a hidden grid everything measures 0.
  const shown = elements.filter((element) => element.offsetWidth > 0)
  const indexes = shown.map((element) => Number(element.dataset.index))
  const heightsPx = shown.map((element) => element.offsetHeight)
  engine.value?.geometry.takeCaptions(indexes, heightsPx)
}

/** Not at once: that renders captions, and to observe them from the observer's callback raises an error. */
function measureNextFrame() {
  frame ||= ownWindow()!.requestAnimationFrame(() => {
    frame = 0
    measure()
  })
}

onMounted(() => {
  const Observer = ownWindow()?.ResizeObserver
  observer = Observer && new Observer(measureNextFrame)
  measure()
})
onUpdated(measure)
onBeforeUnmount(() => {
  observer?.disconnect()
  if (frame) ownWindow()!.cancelAnimationFrame(frame)
})
</script>

<template>
  <div ref="layerElement" class="vibe-layer">
    <div
      v-for="{ item, index, serial, style } in captions"
      :key="serial"
      class="vibe-caption"
      :data-index="index"
      :style
    >
      <AppSlot v-if="slot('grid-item-caption')" name="grid-item-caption" :scope="{ item, index }" />
    </div>
  </div>
</template>
