<script setup lang="ts">
// Only a server loads this. It knows no screen, so it lays out for an assumed one, in shares of the width.
import type { CSSProperties } from 'vue'
import { isUnloaded, itemName } from '../../feed/item'
import type { VibeCrop } from '../../feed/types'
import { createLayout } from '../../render/layout/all-layouts'
import { measureColumns } from '../../render/layout/columns'
import { ItemShapes } from '../../render/layout/tile-shapes'
import { sourceOf } from '../../render/pictures/source/tile-source'
import { useVibe } from '../context'
import { hrefOf } from './item-href'

const ASSUMED = { widthPx: 1280, heightPx: 900, sectionHeightPx: 48 }
const MOST_TILES = 300
const FILL: CSSProperties = { display: 'block', width: '100%', height: '100%' }

const { feed, settings, status, initialPosition } = useVibe()
const start = Math.min(initialPosition?.index ?? status.activeIndex, feed.length)
let length = 0
while (length < MOST_TILES && start + length < feed.length && !isUnloaded(feed.rawItemAt(start + length)))
  length++
const slice = {
  length,
  outline: null,
  rawItemAt: (place: number) => feed.rawItemAt(start + place),
  serialAt: (place: number) => feed.serialAt(start + place),
}
const columns = measureColumns({
  widthPx: ASSUMED.widthPx,
  gapPx: Math.round(settings.gap),
  leastWidthPx: settings.columnWidth,
  fixedCount: settings.columns,
})
const layout = createLayout(
  new ItemShapes(slice, settings),
  columns,
  ASSUMED.sectionHeightPx,
  settings.layout,
  slice,
)

const share = (px: number) => `${+((100 * px) / ASSUMED.widthPx).toFixed(4)}%`

/** Half a pixel inside the cell, so that smoothing does not reach its neighbours. Undefined for a bad crop. */
function viewBoxOf({ x, y, width, height }: VibeCrop): string | undefined {
  const isSound = [x, y, width, height].every(Number.isFinite) && x >= 0 && y >= 0 && width > 1 && height > 1
  return isSound ? `${x + 0.5} ${y + 0.5} ${width - 1} ${height - 1}` : undefined
}

function pictureAt(place: number) {
  // The app's headers and its own loader are beyond an <img>.
  if (settings.assetRequest || settings.loadPreview) return null
  const source = sourceOf(slice.rawItemAt(place)!, layout.rectOf(place).width, settings.previewUrl)
  if (!source || source.kind === 'video') return null
  const viewBox = source.crop && viewBoxOf(source.crop)
  return source.crop && !viewBox ? null : { url: source.url, viewBox }
}

function tileAt(place: number) {
  const item = feed.itemAt(start + place)!
  const { x, y, width, height } = layout.rectOf(place)
  const href = hrefOf(item, settings.itemHref)
  const style: CSSProperties = {
    position: 'absolute',
    insetInlineStart: share(x),
    // A margin, because its percentage is of the width.
    marginTop: share(y),
    width: share(width),
    aspectRatio: `${width} / ${height}`,
    overflow: 'hidden',
    borderRadius: 'var(--_radius)',
    pointerEvents: href ? 'auto' : undefined,
  }
  return { index: start + place, name: itemName(item), picture: pictureAt(place), href, style }
}

const places: number[] = []
layout.forEachIn(0, ASSUMED.heightPx, (place) => places.push(place))
const tiles = places.map(tileAt).filter(({ picture, href }) => picture || href)
</script>

<template>
  <component
    :is="href ? 'a' : 'div'"
    v-for="{ index, name, picture, href, style } in tiles"
    :key="index"
    :data-served-index="index"
    :aria-label="(!picture && name) || undefined"
    :href
    :style
  >
    <!-- CSS cannot scale a cell without knowing the size of its sheet. -->
    <svg
      v-if="picture?.viewBox"
      :role="name ? 'img' : 'none'"
      :aria-label="name || undefined"
      :viewBox="picture.viewBox"
      preserveAspectRatio="xMidYMid slice"
      :style="FILL"
    >
      <image :href="picture.url" />
    </svg>
    <img v-else-if="picture" :src="picture.url" :alt="name" :style="[FILL, { objectFit: 'cover' }]" />
  </component>
</template>
