<script setup lang="ts">
// The server's HTML: real images, which stay on top until the grid has painted what is in view.
import { computed, ref, watch, type CSSProperties } from 'vue'
import { itemName } from '../../feed/item'
import { sourceOf } from '../../render/pictures/source/tile-source'
import { measureColumns } from '../../render/layout/columns'
import { Masonry } from '../../render/layout/masonry/masonry'
import { ItemShapes } from '../../render/layout/tile-shapes'
import { useVibe } from '../context'
import { boxStyle } from './box-style'
import { useGrid } from './grid-context'

/** The server knows no screen, so it lays out for this one, in shares of the width. */
const ASSUMED = { widthPx: 1280, heightPx: 900, sectionHeightPx: 48 }
const MOST_IMAGES = 300

const { feed, revision, settings, status, initialPosition } = useVibe()
const { engine, tilesRevision, onFrame } = useGrid()
const isNeeded = ref(true)

function layOut() {
  const start = Math.min(initialPosition?.index ?? status.activeIndex, feed.length)
  const slice = {
    length: Math.min(MOST_IMAGES, feed.length - start),
    itemAt: (at: number) => feed.itemAt(start + at),
  }
  const { gap: gapPx, columnWidth: leastWidthPx, columns: fixedCount } = settings
  const columns = measureColumns({ widthPx: ASSUMED.widthPx, gapPx, leastWidthPx, fixedCount })
  const layout = new Masonry(new ItemShapes(slice, settings), columns, ASSUMED.sectionHeightPx)
  const share = (px: number) => `${+((100 * px) / ASSUMED.widthPx).toFixed(4)}%`
  const images: { index: number; item: object; src: string; alt: string; style: CSSProperties }[] = []
  layout.forEachIn(0, ASSUMED.heightPx, (at) => {
    const item = slice.itemAt(at)!
    const { x, y, width, height } = layout.rectOf(at)
    const source = sourceOf(item, width, settings.previewUrl)
    if (!source || source.kind === 'video') return
    // A margin, because its percentage is of the width.
    const style = {
      insetInlineStart: share(x),
      marginTop: share(y),
      width: share(width),
      aspectRatio: `${width} / ${height}`,
    }
    images.push({ index: start + at, item, src: source.url, alt: itemName(item), style })
  })
  return images
}

// An <img> cannot send the app's headers.
const served = settings.assetRequest ? [] : layOut()
const images = computed(() => {
  void tilesRevision.value
  const { layout, scroller: view } = engine.value?.geometry ?? {}
  if (!layout || !view) return served
  return served.map((image) => {
    const rect = layout.rectOf(image.index)
    return { ...image, style: boxStyle({ ...rect, y: rect.y - view.originPx }) }
  })
})

watch(revision, () => (isNeeded.value &&= served.every(({ index, item }) => feed.itemAt(index) === item)))
onFrame((running) => (isNeeded.value &&= !running.hasPaintedView))
</script>

<template>
  <div v-if="isNeeded" class="vibe-layer vibe-first-screen">
    <img v-for="{ index, src, alt, style } in images" :key="index" :src :alt :style />
  </div>
</template>
