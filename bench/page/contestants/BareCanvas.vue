<script setup lang="ts">
// The least that a canvas can do with sheets: a band two viewports tall, and one drawImage a tile.
import { onMounted, useTemplateRef } from 'vue'
import { bareMasonry, pendingShareIn } from '../bare-masonry'
import { bareSheets } from '../bare-sheets'
import type { Contestant, ContestantProps } from '../contestant'

const BAND_VIEWPORTS = 2
/** The band moves on when the view is this near its edge, and then leaves as much behind it. */
const MARGIN_VIEWPORTS = 0.1
const AHEAD_VIEWPORTS = 1

const props = defineProps<ContestantProps>()
const scrollerElement = useTemplateRef<HTMLElement>('scroller')
const canvasElement = useTemplateRef<HTMLCanvasElement>('canvas')
const layout = bareMasonry(props)
const cells = bareSheets(props)
const { cellPx, sheetOf } = cells

/** By the sheet's number; null while it loads. */
const sheets = new Map<number, ImageBitmap | null>()
const paintedSheets = new Set<number>()
let viewportPx = 0
let bandTopPx = 0
let isPaintDue = false

const tilesOnBand = () => layout.between(bandTopPx, bandTopPx + BAND_VIEWPORTS * viewportPx)

function paint() {
  isPaintDue = false
  const canvas = canvasElement.value!
  const context = canvas.getContext('2d')!
  canvas.style.transform = `translateY(${bandTopPx}px)`
  context.clearRect(0, 0, canvas.width, canvas.height)
  paintedSheets.clear()
  for (const [sheet, bitmap] of sheets) if (bitmap) paintedSheets.add(sheet)
  const { start, end } = tilesOnBand()
  for (let index = start; index < end; index++) {
    const bitmap = sheets.get(sheetOf(index))
    if (!bitmap) continue
    const leftPx = layout.leftOf(index)
    const topPx = layout.topOf(index) - bandTopPx
    context.drawImage(
      bitmap,
      cells.leftOf(index),
      cells.topOf(index),
      cellPx,
      cellPx,
      leftPx,
      topPx,
      layout.widthOf(index),
      layout.heightOf(index),
    )
  }
}

async function load(sheet: number) {
  sheets.set(sheet, null)
  const reply = await fetch(cells.urlOf(sheet))
  sheets.set(sheet, await createImageBitmap(await reply.blob()))
  const { start, end } = tilesOnBand()
  if (isPaintDue || sheet < sheetOf(start) || sheet > sheetOf(end - 1)) return
  isPaintDue = true
  requestAnimationFrame(paint)
}

function moveBand(topPx: number) {
  bandTopPx = Math.max(0, Math.round(topPx))
  const { start, end } = layout.between(
    bandTopPx,
    bandTopPx + (BAND_VIEWPORTS + AHEAD_VIEWPORTS) * viewportPx,
  )
  for (const [sheet, bitmap] of sheets) {
    if (!bitmap || (sheet >= sheetOf(start) && sheet <= sheetOf(end - 1))) continue
    bitmap.close()
    sheets.delete(sheet)
  }
  for (let sheet = sheetOf(start); sheet <= sheetOf(end - 1); sheet++)
    if (!sheets.has(sheet)) void load(sheet)
  paint()
}

function update() {
  const { scrollTop } = scrollerElement.value!
  const marginPx = MARGIN_VIEWPORTS * viewportPx
  const roomBelowPx = bandTopPx + (BAND_VIEWPORTS - 1) * viewportPx - scrollTop
  if (scrollTop < bandTopPx || roomBelowPx < marginPx) moveBand(scrollTop - marginPx)
}

onMounted(() => {
  viewportPx = scrollerElement.value!.clientHeight
  Object.assign(canvasElement.value!, { width: props.widthPx, height: BAND_VIEWPORTS * viewportPx })
  moveBand(0)
})
defineExpose<Contestant>({
  scroller: () => scrollerElement.value!,
  pendingShare: () =>
    pendingShareIn(scrollerElement.value!, layout, (index) => paintedSheets.has(sheetOf(index))),
})
</script>

<template>
  <div ref="scroller" class="bench-scroller" @scroll.passive="update">
    <div class="bench-content" :style="{ height: `${layout.totalHeightPx}px` }">
      <canvas ref="canvas" />
    </div>
  </div>
</template>
