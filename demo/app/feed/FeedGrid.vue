<script setup lang="ts">
import { VibeLayout, type VibeHandle, type VibeItemEvent, type VibeViewerItem } from 'vibe-canvas'
import { computed, onMounted, ref, useTemplateRef, watch, watchEffect } from 'vue'
import { rollOf, subfolderOf } from './describe-item'
import ItemDetails from './ItemDetails.vue'
import SelectionBar from './SelectionBar.vue'
import { PAGE_SIZE, type Source } from './sources'
import TileActions from './TileActions.vue'
import TileCaption from './TileCaption.vue'
import { useEditing } from './use-editing'
import { useOpenItem } from './use-open-item'
import { useReadout, type Readout } from './use-readout'
import { viewOptions } from './view-options'
import ViewerActions from './ViewerActions.vue'

const AUTO_SCROLL_PX_PER_SECOND = 400

const props = defineProps<{ source: Source; folder: string | null; autoScroll: boolean }>()
const emit = defineEmits<{ readout: [readout: Readout] }>()

const vibe = useTemplateRef<VibeHandle>('vibe')
const { initialCursor, activeIndex, surfaceMode } = useOpenItem(vibe, props.source)
const { selectedIds, removedCount, toggle, remove, undo, onKeyDown } = useEditing(vibe)
const showsDetails = ref(false)

/** A link to an item starts the feed at that item's page, and the counters include the pages before it. */
function counter(position: number, count: number) {
  const cursor = vibe.value?.status.previousCursor
  const skipped = cursor ? Number(cursor) + PAGE_SIZE : 0
  return [position, count].map((number) => (skipped + number).toLocaleString('en')).join(' / ')
}
const labels = { gridPosition: counter, viewerCounter: counter }

const gap = computed(() => (viewOptions.columnWidth < 100 ? 3 : viewOptions.columnWidth < 160 ? 6 : 10))
const sectionOf = (item: VibeViewerItem) => (props.folder ? subfolderOf(props.folder, item) : rollOf(item))
watchEffect(() => vibe.value?.autoScroll(props.autoScroll ? AUTO_SCROLL_PX_PER_SECOND : 0))

const { readout, refresh, onMotion } = useReadout(vibe)
watch(readout, (latest) => emit('readout', latest!))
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
const onPress = () => (isClosingMenu = document.querySelector(':popover-open') !== null)
const onItemClick = ({ event }: VibeItemEvent) => isClosingMenu && event.detail > 0 && event.preventDefault()
</script>

<template>
  <VibeLayout
    ref="vibe"
    v-model:active-index="activeIndex"
    v-model:surface-mode="surfaceMode"
    v-model:selected-ids="selectedIds"
    v-model:column-width="viewOptions.columnWidth"
    :resolve="source.resolve"
    :initial-cursor
    :page-size="PAGE_SIZE"
    :renderer="viewOptions.renderer"
    :canvas-backend="viewOptions.canvasBackend"
    :gap
    :tile-radius="gap"
    :caption-height="viewOptions.captions ? 42 : 0"
    :section-of="viewOptions.sections ? sectionOf : undefined"
    :labels
    overlay-mode="active"
    mobile-surface="list"
    swipe-axis="horizontal"
    natural-size
    zoomable
    @asset-loads="refresh"
    @update:column-width="onMotion"
    @scroll.capture.passive="onMotion"
    @pointerdown="onPress"
    @item-click="onItemClick"
    @keydown="onKeyDown"
  >
    <template #grid-header><slot /></template>
    <template #grid-item-overlay="{ item, hovered, focused, selected }">
      <TileActions
        :revealed="hovered || focused"
        :item
        :selected
        :shows-title="!viewOptions.captions"
        @toggle="toggle(item.id)"
        @remove="remove([item.id])"
      />
    </template>
    <template #grid-item-caption="{ item }"><TileCaption :item /></template>
    <template #grid-footer>
      <SelectionBar
        :selected-count="selectedIds.length"
        :removed-count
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
