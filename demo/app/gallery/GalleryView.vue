<script setup lang="ts">
// What the feed and the timeline share. Attributes go to the VibeLayout, and say where its items come from.
import { VibeLayout, type VibeHandle, type VibeItemEvent } from 'vibe-canvas'
import { computed, onMounted, ref, useTemplateRef, watch, watchEffect } from 'vue'
import AlbumMenu from './AlbumMenu.vue'
import ItemDetails from './ItemDetails.vue'
import OptionsMenu from './OptionsMenu.vue'
import RenderReadout from './RenderReadout.vue'
import SectionTitle from './SectionTitle.vue'
import SelectionBar from './SelectionBar.vue'
import TileActions from './TileActions.vue'
import TileCaption from './TileCaption.vue'
import { useAlbum } from './use-album'
import { useEditing } from './use-editing'
import { useFavourites } from './use-favourites'
import { useOpenItem } from './use-open-item'
import { useReadout } from './use-readout'
import { gapPx, hasRoomyTiles, viewOptions, WALL_TILE_PX } from './view-options'
import ViewerActions from './ViewerActions.vue'

const AUTO_SCROLL_PX_PER_SECOND = 400

defineOptions({ inheritAttrs: false })
const { skippedCount = 0 } = defineProps<{ skippedCount?: number }>()

const counter = (position: number, count: number) =>
  [position, count].map((number) => (skippedCount + number).toLocaleString('en')).join(' / ')
const grouped = (count: number) => count.toLocaleString('en')
const labels = {
  gridPosition: counter,
  viewerCounter: counter,
  selecting: (count: number, total: number) => `Selecting ${grouped(count)} of ${grouped(total)}`,
  selectionIncomplete: (count: number) => `${grouped(count)} could not be selected`,
  dragCount: grouped,
}

const vibe = useTemplateRef<VibeHandle>('layout')
defineExpose({ vibe })
const { activeId, surfaceMode, itemHref } = useOpenItem(vibe)
const { selectedIds, removedCount, selectedItems, remove, undo, onKeyDown } = useEditing(vibe, activeId)
const { isFavourite, toggleFavourite, itemBadges } = useFavourites()
const { albumItems, draggedItems, addToAlbum, onDragStart } = useAlbum()
const showsDetails = ref(false)
const showsCaptions = computed(() => viewOptions.captions && hasRoomyTiles.value)

const autoScroll = ref(false)
watchEffect(() => vibe.value?.autoScroll(autoScroll.value ? AUTO_SCROLL_PX_PER_SECOND : 0))

const { readout, refresh, onMotion } = useReadout(vibe)
watch([vibe, viewOptions], () => vibe.value?.whenIdle().then(refresh), { flush: 'post' })

/** Takes a focus that is nowhere, so that keys work at once, and after a pressed button has gone. */
function keepFocus() {
  const surface = surfaceMode.value === 'list' ? '[data-vibe-scroller]' : '.vibe [role=dialog]'
  if (document.activeElement === document.body) document.querySelector<HTMLElement>(surface)?.focus()
}
onMounted(keepFocus)
watch([selectedIds, removedCount], keepFocus, { flush: 'post' })

// A press that closes a menu is not meant for the tile under it.
let isClosingMenu = false
function onPress() {
  isClosingMenu = document.querySelector('.popover:popover-open') !== null
}
const onItemClick = ({ event }: VibeItemEvent) => isClosingMenu && event.detail > 0 && event.preventDefault()
</script>

<template>
  <Teleport v-if="surfaceMode === 'list'" defer to="#page-tools">
    <RenderReadout v-if="readout" :readout />
    <AlbumMenu
      :items="albumItems"
      :dragged-count="draggedItems.length"
      @drop="addToAlbum(draggedItems)"
      @empty="albumItems = []"
    />
    <OptionsMenu v-model:auto-scroll="autoScroll" :readout><slot name="options" /></OptionsMenu>
  </Teleport>
  <VibeLayout
    ref="layout"
    v-bind="$attrs"
    v-model:active-id="activeId"
    v-model:surface-mode="surfaceMode"
    v-model:selected-ids="selectedIds"
    v-model:column-width="viewOptions.columnWidth"
    :item-href
    :item-badges
    :layout="viewOptions.layout"
    :renderer="viewOptions.renderer"
    :canvas-backend="viewOptions.canvasBackend"
    :min-column-width="WALL_TILE_PX"
    :gap="gapPx"
    :tile-radius="hasRoomyTiles ? gapPx : 0"
    :caption-height="showsCaptions ? 42 : 0"
    :labels
    overlay-mode="active"
    mobile-surface="list"
    swipe-axis="horizontal"
    natural-size
    zoomable
    drag-select
    drag-items
    @asset-loads="refresh"
    @update:column-width="onMotion"
    @scroll.capture.passive="onMotion"
    @pointerdown="onPress"
    @item-click="onItemClick"
    @item-dragstart="onDragStart"
    @dragend="draggedItems = []"
    @keydown="onKeyDown"
  >
    <template #grid-header><slot /></template>
    <template v-if="hasRoomyTiles" #grid-item-overlay="{ item, hovered, focused, selected, toggleSelected }">
      <TileActions
        :revealed="hovered || focused"
        :item
        :selected
        :shows-title="!showsCaptions"
        :favourite="isFavourite(item.id)"
        @toggle="toggleSelected"
        @favourite="toggleFavourite([item.id])"
        @remove="remove([item.id])"
      />
    </template>
    <template v-if="showsCaptions" #grid-item-caption="{ item }"><TileCaption :item /></template>
    <template #grid-section="{ label, selected, toggleSelected }">
      <SectionTitle :label :selected @toggle="toggleSelected" />
    </template>
    <template #grid-footer>
      <SelectionBar
        :selected-count="selectedIds.length"
        :removed-count
        @favourite="toggleFavourite(selectedIds)"
        @album="addToAlbum(selectedItems())"
        @remove="remove(selectedIds)"
        @clear="selectedIds = []"
        @undo="undo"
      />
    </template>
    <template #fullscreen-header-actions="{ item }">
      <ViewerActions
        v-model:details="showsDetails"
        :can-undo="removedCount > 0"
        @remove="remove([item.id])"
        @undo="undo"
      />
    </template>
    <template #fullscreen-aside="{ item }"><ItemDetails v-if="showsDetails" :item /></template>
  </VibeLayout>
</template>
