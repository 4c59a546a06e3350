<script setup lang="ts">
// Only a server loads this. The class names and variables are those of `served/shared-css.ts`.
import { isUnloaded, itemName } from '../../feed/item'
import type { VibeCrop } from '../../feed/types'
import { createServedLayout, type ServedTile } from '../../render/layout/served-layout'
import { ItemShapes } from '../../render/layout/tile-shapes'
import { sourceOf } from '../../render/pictures/source/tile-source'
import { useVibe } from '../context'
import { hrefOf } from './item-href'

const MOST_TILES = 300

const { feed, settings, status, initialPosition } = useVibe()
const start = Math.min(initialPosition?.index ?? status.activeIndex, feed.length)
let length = 0
while (length < MOST_TILES && start + length < feed.length && !isUnloaded(feed.rawItemAt(start + length)))
  length++
const slice = {
  length,
  rawItemAt: (place: number) => feed.rawItemAt(start + place),
  serialAt: (place: number) => feed.serialAt(start + place),
}
const gapPx = Math.round(settings.gap)
const columns = { gapPx, leastWidthPx: settings.columnWidth, fixedCount: settings.columns }
// Under an open viewer, the pictures would only take the link from the one that is shown.
const layout =
  length > 0 && status.surfaceMode === 'list'
    ? createServedLayout(
        new ItemShapes(slice, settings),
        settings.layout,
        columns,
        start + length < feed.length,
      )
    : undefined
const variables = {
  '--_space': gapPx,
  '--_gap': `${gapPx}px`,
  '--_below': `${settings.bottomLoadBufferPx}px`,
  '--_count': settings.columns,
  '--_row-height': settings.columns ? 'var(--_column)' : settings.columnWidth,
}

/** Half a pixel inside the cell, so that smoothing does not reach its neighbours. Undefined for a bad crop. */
function viewBoxOf({ x, y, width, height }: VibeCrop): string | undefined {
  const isSound = [x, y, width, height].every(Number.isFinite) && x >= 0 && y >= 0 && width > 1 && height > 1
  return isSound ? `${x + 0.5} ${y + 0.5} ${width - 1} ${height - 1}` : undefined
}

function pictureAt(place: number, widthPx: number) {
  // The app's headers and its own loader are beyond an <img>.
  if (settings.assetRequest || settings.loadPreview) return null
  const source = sourceOf(slice.rawItemAt(place)!, widthPx, settings.previewUrl)
  if (!source || source.kind === 'video') return null
  const viewBox = source.crop && viewBoxOf(source.crop)
  return source.crop && !viewBox ? null : { url: source.url, viewBox }
}

function describeTile(tile: ServedTile, place: number) {
  const item = feed.itemAt(start + place)!
  return {
    ...tile,
    name: itemName(item),
    picture: pictureAt(place, tile.typicalWidthPx),
    href: hrefOf(item, settings.itemHref),
    style: { '--_aspect': tile.aspect, '--_caption': tile.captionPx || undefined },
  }
}

const tiles = layout?.tiles.map(describeTile) ?? []
</script>

<template>
  <div v-if="layout" :style="{ container: `${layout.containerName} / inline-size` }">
    <component :is="'style'">{{ layout.css }}</component>
    <div class="vibe-served-high">
      <div class="vibe-served-middle">
        <div class="vibe-served" :data-layout="settings.layout" :style="variables">
          <template v-for="({ name, picture, href, ...tile }, place) in tiles" :key="place">
            <div v-if="tile.startsSection" :class="`vibe-served-header vibe-served-${place}`" />
            <component
              :is="href ? 'a' : 'div'"
              :class="`vibe-served-tile vibe-served-${place}`"
              :data-served-index="start + place"
              :data-full="tile.spansRow ? '' : undefined"
              :aria-label="(href && !picture && name) || undefined"
              :href
              :style="tile.style"
            >
              <!-- CSS cannot scale a cell without knowing the size of its sheet. -->
              <svg
                v-if="picture?.viewBox"
                class="vibe-served-picture"
                :role="name ? 'img' : 'none'"
                :aria-label="name || undefined"
                :viewBox="picture.viewBox"
                preserveAspectRatio="xMidYMid slice"
              >
                <image :href="picture.url" />
              </svg>
              <img
                v-else-if="picture"
                class="vibe-served-picture"
                :loading="tile.isOnTypicalScreen ? undefined : 'lazy'"
                :src="picture.url"
                :alt="name"
              />
            </component>
            <div v-if="settings.layout === 'rows'" :class="`vibe-served-break vibe-break-${place}`" />
          </template>
        </div>
      </div>
    </div>
  </div>
</template>
