<script setup lang="ts">
// Sheets without a canvas: one element a tile, with its cell as the background.
import { bareMasonry, pendingShareIn } from '../bare-masonry'
import type { Contestant, ContestantProps } from '../contestant'
import { SHEET } from '../photos'
import { boxStyle, useBareElements } from '../use-bare-elements'

const props = defineProps<ContestantProps>()
const layout = bareMasonry(props)
/** A background does not say when it has loaded. These share its request. */
const sheets = new Map<string, HTMLImageElement>()
const percentOf = (offsetPx: number) => (100 * offsetPx) / SHEET.cellPx / (SHEET.columns - 1)

const elements = useBareElements(layout, (index) => {
  const { url, crop } = props.photos[index]!.preview!
  if (!sheets.has(url)) sheets.set(url, Object.assign(new Image(), { src: url }))
  const background = `url(${url}) ${percentOf(crop!.x)}% ${percentOf(crop!.y)}%/${100 * SHEET.columns}%`
  const element = document.createElement('div')
  element.style.cssText = `position:absolute;${boxStyle(layout, index)};background:${background}`
  return element
})

const hasPicture = (index: number) => Boolean(sheets.get(props.photos[index]!.preview!.url)?.complete)
defineExpose<Contestant>({
  scroller: elements.scroller,
  pendingShare: () => pendingShareIn(elements.scroller(), layout, hasPicture),
})
</script>

<template>
  <div ref="scroller" class="bench-scroller" @scroll.passive="elements.update">
    <div ref="content" class="bench-content" :style="{ height: `${layout.totalHeightPx}px` }" />
  </div>
</template>
