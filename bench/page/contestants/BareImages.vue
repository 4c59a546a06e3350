<script setup lang="ts">
// The least that a virtual masonry can do: one <img> a tile, no component, and DOM work only at the edges.
import { onMounted, useTemplateRef } from 'vue'
import { columnsFor, pendingImageShare, type Contestant, type ContestantProps } from '../contestant'
import { GAP_PX } from '../scenes'

const AHEAD_VIEWPORTS = 1
const BEHIND_VIEWPORTS = 0.25

const props = defineProps<ContestantProps>()
const scroller = useTemplateRef<HTMLElement>('scroller')
const content = useTemplateRef<HTMLElement>('content')

const { count, tileWidthPx, leftOf, heightOf } = columnsFor(props)
const floor = new Float64Array(count).fill(GAP_PX)
const tops = new Float64Array(props.photos.length)
const columns = new Uint16Array(props.photos.length)
props.photos.forEach((photo, index) => {
  let column = 0
  for (let other = 1; other < count; other++) if (floor[other]! < floor[column]!) column = other
  columns[index] = column
  tops[index] = floor[column]!
  floor[column]! += heightOf(photo) + GAP_PX
})

const shown = new Map<number, HTMLImageElement>()
let viewportPx = 0

function firstAt(topPx: number): number {
  let [low, high] = [0, tops.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (tops[middle]! < topPx) low = middle + 1
    else high = middle
  }
  return low
}

function update() {
  const { scrollTop } = scroller.value!
  const start = firstAt(scrollTop - BEHIND_VIEWPORTS * viewportPx - 2 * tileWidthPx)
  const end = firstAt(scrollTop + (1 + AHEAD_VIEWPORTS) * viewportPx)
  for (const [index, image] of shown) {
    if (index >= start && index < end) continue
    // Cancels the request of a tile that was left behind.
    image.removeAttribute('src')
    image.remove()
    shown.delete(index)
  }
  for (let index = start; index < end; index++) {
    if (shown.has(index)) continue
    const photo = props.photos[index]!
    const image = Object.assign(new Image(), { alt: '', decoding: 'async', src: photo.url })
    image.style.cssText = `left:${leftOf(columns[index]!)}px;top:${tops[index]}px;width:${Math.round(tileWidthPx)}px;height:${heightOf(photo)}px`
    shown.set(index, content.value!.appendChild(image))
  }
}

onMounted(() => {
  viewportPx = scroller.value!.clientHeight
  update()
})
defineExpose<Contestant>({
  scroller: () => scroller.value!,
  pendingShare: () => pendingImageShare(scroller.value!),
})
</script>

<template>
  <div ref="scroller" class="bench-scroller" @scroll.passive="update">
    <div ref="content" class="bench-content" :style="{ height: `${Math.max(...floor)}px` }" />
  </div>
</template>
