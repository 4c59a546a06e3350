<script setup lang="ts">
import './grid.css'
import './tile.css'
import './print.css'
import { computed, getCurrentInstance, provide, ref, shallowRef, watchEffect } from 'vue'
import type { GridOptions } from '../../render/grid-options'
import { AppSlot } from '../AppSlot'
import { useVibe } from '../context'
import { viewerCode } from '../viewer/lazy-viewer'
import { useBadges } from './badges/use-badges'
import { useCaptionLayer } from './captions/use-caption-layer'
import { useDragging } from './dragging/use-dragging'
import FirstScreen from './FirstScreen.vue'
import { gridKey, type Grid } from './grid-context'
import { createKeyboard } from './keyboard'
import SectionHeaders from './SectionHeaders.vue'
import { useSelection } from './selection/use-selection'
import TileLayer from './TileLayer.vue'
import { useActiveTile } from './use-active-tile'
import { useEdgePaging } from './use-edge-paging'
import { useEngine } from './use-engine'
import { useFocus } from './use-focus'
import { useGridHandle } from './use-grid-handle'
import { useGridOptions } from './use-grid-options'
import { usePointer } from './use-pointer'
import { useSurroundings } from './use-surroundings'
import { useZoom, useColumnWidth } from './zoom/use-zoom'

const vibe = useVibe()
const { settings, status, timeline } = vibe
// A component has its element before it mounts only when it is hydrating.
const isFromServer = typeof document === 'undefined' || Boolean(getCurrentInstance()!.vnode.el)

const scroller = shallowRef<HTMLElement>()
const header = shallowRef<HTMLElement>()
const content = shallowRef<HTMLElement>()
const plane = shallowRef<HTMLElement>()
const pictures = shallowRef<HTMLElement>()
const viewMark = shallowRef<HTMLElement>()
const probe = shallowRef<HTMLElement>()

const columnWidth = useColumnWidth()
const footerPx = ref(0)
const badges = shallowRef<GridOptions['badges']>()
const { surroundings, read: readSurroundings } = useSurroundings(probe)
const running = useEngine(
  () => ({
    header: header.value!,
    content: content.value!,
    plane: plane.value!,
    pictures: pictures.value!,
    viewMark: viewMark.value!,
  }),
  useGridOptions(surroundings, columnWidth, footerPx, badges),
  { onScroll: () => activeTile.onScroll(), beforeMeasure: readSurroundings },
)
const activeTile = useActiveTile(running.engine)
const grid: Grid = { ...running, activate: activeTile.activate }

const paging = useEdgePaging(grid)
const focus = useFocus(scroller, grid)
const zoom = useZoom(grid, columnWidth, scroller)
const selection = useSelection()
watchEffect(() => grid.engine.value?.setSelected(selection.ids.value))
const onKeyDown = createKeyboard(vibe, grid, { focus, selection, zoom, push: paging.push })
const dragging = useDragging(grid, selection, scroller)
const { hoveredIndex, touchedIndex, listeners } = usePointer(grid, selection, focus, dragging)
const badgeLabelsOf = useBadges(grid, selection, scroller, badges)
const captionLayer = useCaptionLayer()
grid.onFrame((engine) => {
  if (engine.hasLoadedView) viewerCode.preload()
})
useGridHandle(grid, {
  catchUp() {
    readSurroundings()
    activeTile.catchUp()
  },
  onArrive(index) {
    activeTile.stopFollowing()
    focus.follow(index)
  },
})
provide(gridKey, {
  ...grid,
  ...focus,
  hoveredIndex,
  touchedIndex,
  selection,
  badgeLabelsOf,
  footerPx,
  isNearEnd: paging.isNearEnd,
})

const isOverTile = computed(() => hoveredIndex.value >= 0)
</script>

<template>
  <div
    class="vibe-grid"
    :inert="status.surfaceMode === 'fullscreen' || undefined"
    :data-zoomable="zoom.isEnabled.value ? '' : undefined"
    :style="{
      '--_radius': `${settings.tileRadius}px`,
      '--_gap': `${settings.gap}px`,
      '--_footer': `${footerPx}px`,
    }"
  >
    <div
      ref="scroller"
      class="vibe-scroller"
      data-vibe-scroller
      tabindex="-1"
      @keydown="onKeyDown"
      @focusin="focus.onFocusIn"
      @focusout="focus.onFocusOut"
      @wheel.passive="paging.onWheel"
      @touchstart.passive="paging.onTouchStart"
      @touchmove.passive="paging.onTouchMove"
    >
      <div ref="header" class="vibe-grid-header"><AppSlot name="grid-header" /></div>
      <div ref="content" class="vibe-content" :data-over-tile="isOverTile ? '' : undefined" v-on="listeners">
        <div ref="plane" class="vibe-plane">
          <div ref="viewMark" class="vibe-layer" />
          <div ref="pictures" class="vibe-layer vibe-steady" aria-hidden="true" />
          <FirstScreen v-if="isFromServer" />
          <TileLayer :shows-all="surroundings.isSimulated" :has-caption-layer="!captionLayer.failure" />
          <component
            :is="captionLayer.code.default"
            v-if="captionLayer.code && settings.captionHeight === 'auto'"
          />
          <SectionHeaders v-if="settings.sectionOf || timeline" />
        </div>
      </div>
    </div>
    <div class="vibe-grid-pinned">
      <div class="vibe-grid-viewport"><slot /></div>
      <component :is="timeline.GridPart" v-if="timeline" />
    </div>
    <div ref="probe" class="vibe-probe" @transitionend.stop="readSurroundings" />
  </div>
</template>
