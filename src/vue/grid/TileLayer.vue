<script setup lang="ts">
// Most tiles are only painted. This renders the few that need elements too, as one list for screen readers.
import { computed } from 'vue'
import { isUnloaded, itemId, itemType } from '../../feed/item'
import { REPLAN_VIEWPORTS } from '../../render/grid-engine'
import type { Tile } from '../../render/tiles/tile'
import { useVibe } from '../context'
import { boxStyle } from './box-style'
import { useGrid } from './grid-context'
import GridTile from './GridTile.vue'

/** How far beyond the viewport tiles have their DOM, on top of what the view moves between two plans. */
const MARGIN_PX = 200
/** A screen reader's cursor can step this many tiles each way; focusing one moves the list along. */
const NEIGHBOURS = 2

const props = defineProps<{
  /** Gives every tile near the view an element to click, for tests that have no pointer. */
  showsAll: boolean
  /** Whether measured captions are another layer's to show. */
  hasCaptionLayer: boolean
}>()

const { feed, revision, status, settings, labels, slot } = useVibe()
const { engine, tilesRevision, hoveredIndex, touchedIndex, focusedIndex, tabStopIndex, focus, selection } =
  useGrid()
const selected = selection.ids

const hasOverlay = computed(() => slot('grid-item-overlay') !== undefined)
const hasCaption = computed(
  () =>
    slot('grid-item-caption') !== undefined && (settings.captionHeight !== 'auto' || !props.hasCaptionLayer),
)
const overlaysAll = computed(() => hasOverlay.value && settings.overlayMode === 'visible')

function needsElement({ item, captionPx, failure, isSmall }: Tile): boolean {
  if (isUnloaded(item)) return false
  if (props.showsAll || (hasCaption.value && captionPx > 0)) return true
  // The painter draws the marks of a small tile, on which an overlay would have no room.
  if (isSmall) return false
  return (
    overlaysAll.value || failure !== null || itemType(item) !== 'image' || !!selected.value?.has(itemId(item))
  )
}

/** The tiles that have an element wherever the pointer and the focus are, so that moving those scans nothing. */
const steadyIndexes = computed(() => {
  void tilesRevision.value
  const indexes: number[] = []
  if (!engine.value || (engine.value.isWall && !hasCaption.value && !props.showsAll)) return indexes
  const { topPx, bottomPx, heightPx } = engine.value.view
  const marginPx = MARGIN_PX + REPLAN_VIEWPORTS * heightPx
  for (const tile of engine.value.tiles) {
    if (tile.overlaps(topPx - marginPx - tile.captionPx, bottomPx + marginPx) && needsElement(tile))
      indexes.push(tile.index)
  }
  return indexes
})

function entryAt(index: number, isSteady: boolean) {
  const { layout, view } = engine.value!
  const serial = feed.serialAt(index)
  const item = feed.itemAt(index)!
  const held = engine.value!.tileAt(index)
  const tile = held?.serial === serial && !isUnloaded(item) ? held : undefined
  const { x, y, width, height } = tile ?? layout!.rectOf(index)
  // A focused tile that was scrolled far away waits just out of sight, where positions are still exact.
  const nearY = Math.min(view.bottomPx + view.heightPx, Math.max(view.topPx - view.heightPx - height, y))
  const active = hasOverlay.value && index === status.activeIndex
  const hovered = index === hoveredIndex.value
  const focused = index === focusedIndex.value
  const isMarked = active || hovered || focused
  const isListed = props.showsAll || Math.abs(index - tabStopIndex.value) <= NEIGHBOURS
  const isShown = tile !== undefined && (isSteady || isMarked)
  return {
    key: serial,
    item,
    index,
    x,
    y: (isShown ? y : nearY) - view.originPx,
    width,
    height,
    captionPx: isShown && hasCaption.value ? tile.captionPx : 0,
    failure: tile?.failure ?? null,
    hasPicture: tile?.hasPicture ?? true,
    showsMarks: isShown && !tile.isSmall,
    showsOverlay: isShown && hasOverlay.value && (isMarked || (overlaysAll.value && !tile.isSmall)),
    hasControl: isListed || (settings.itemHref !== undefined && (hovered || index === touchedIndex.value)),
    isTabStop: index === tabStopIndex.value,
    active,
    hovered,
    focused,
    selected: selected.value?.has(itemId(item)) ?? null,
  }
}

type Entry = ReturnType<typeof entryAt>

function isSameEntry(entry: Entry, other: Entry | undefined): boolean {
  for (const key in entry) if (entry[key as keyof Entry] !== other?.[key as keyof Entry]) return false
  return true
}

/** In a scroll, the neighbours of one tab stop after another would be most of what Vue renders. */
function isRushing(): boolean {
  if (!engine.value) return false
  const { isWall, view } = engine.value
  // A jump has no speed, and the tab stop stays with a tile that has the focus.
  return isWall ? view.isScrolling : view.pxPerSecond !== 0 && focusedIndex.value < 0
}

const entries = computed<Entry[]>((before) => {
  void revision.value
  const steady = new Set(steadyIndexes.value)
  const count = Math.min(feed.length, engine.value?.layout?.length ?? 0)
  const indexes = new Set(steady).add(hoveredIndex.value).add(touchedIndex.value)
  if (hasOverlay.value) indexes.add(status.activeIndex)
  const reach = isRushing() ? 0 : NEIGHBOURS
  for (let offset = -reach; offset <= reach; offset++) indexes.add(tabStopIndex.value + offset)
  const found = [...indexes]
    .filter((index) => index >= 0 && index < count)
    .sort((a, b) => a - b)
    .map((index) => entryAt(index, steady.has(index)))
  // Most plans of a scroll change none of them, and need not render them again.
  const isSame = before?.length === found.length && found.every((entry, at) => isSameEntry(entry, before[at]))
  return isSame ? before : found
})

const hasSlots = computed(
  () => hasOverlay.value || Boolean(slot('grid-item-caption') ?? slot('grid-item-error')),
)
/** Slots of earlier tiles come before the tab stop, so Tab is led past them by an element in its place. */
const entrance = computed(() => hasSlots.value && entries.value.find((entry) => entry.isTabStop))

function retry(index: number) {
  // The button is about to go, so the focus returns to its tile.
  if (index === focusedIndex.value) focus(index)
  const tile = engine.value!.tileAt(index)
  if (tile) engine.value!.retry(tile)
}
</script>

<template>
  <div
    v-if="entrance"
    class="vibe-layer"
    :tabindex="focusedIndex < 0 ? 0 : -1"
    :style="boxStyle(entrance)"
    @focus="focus(tabStopIndex)"
  />
  <div
    v-if="entries.length > 0"
    class="vibe-layer vibe-list"
    :class="{ 'vibe-steady': !hasSlots }"
    role="list"
    :aria-label="labels.grid"
  >
    <GridTile v-for="entry in entries" v-bind="entry" :key="entry.key" @retry="retry" />
  </div>
</template>
