<script setup lang="ts">
import './grid.css'
import './tile.css'
import { computed, getCurrentInstance, provide, useTemplateRef } from 'vue'
import { AppSlot } from '../AppSlot'
import { useVibe } from '../context'
import { preloadViewer } from '../viewer/lazy-viewer'
import FirstScreen from './FirstScreen.vue'
import { gridKey, type Grid } from './grid-context'
import SectionHeaders from './SectionHeaders.vue'
import TileLayer from './TileLayer.vue'
import TileList from './TileList.vue'
import { useActiveTile } from './use-active-tile'
import { useEdgePaging } from './use-edge-paging'
import { useEngine, type GridRefs } from './use-engine'
import { useFocus } from './use-focus'
import { useGridHandle } from './use-grid-handle'
import { useKeyboard } from './use-keyboard'
import { usePointer } from './use-pointer'
import { useSelection } from './use-selection'
import { useZoom, useColumnWidth } from './use-zoom'

const { settings, status } = useVibe()
// A component has its element before it mounts only when it is hydrating.
const isFromServer = typeof document === 'undefined' || Boolean(getCurrentInstance()!.vnode.el)

const refs: GridRefs = {
  scroller: useTemplateRef('scroller'),
  header: useTemplateRef('header'),
  content: useTemplateRef('content'),
  plane: useTemplateRef('plane'),
  pictures: useTemplateRef('pictures'),
  probe: useTemplateRef('probe'),
}
const columnWidth = useColumnWidth()
const { readSurroundings, ...running } = useEngine(refs, columnWidth, () => activeTile.onScroll())
const activeTile = useActiveTile(running.engine)
const grid: Grid = { ...running, activate: activeTile.activate }

const paging = useEdgePaging(grid)
const selection = useSelection()
const focus = useFocus(refs.scroller, grid)
const { tabStopIndex } = focus
const { hoveredIndex, clickTile, listeners } = usePointer(grid, selection, focus)
const zoom = useZoom(grid, columnWidth)
const onKeyDown = useKeyboard(grid, { focus, selection, zoom, push: paging.push })
zoom.listenOn(refs.scroller)
grid.onFrame((engine) => engine.hasLoadedView && preloadViewer())
useGridHandle(grid, () => {
  readSurroundings()
  activeTile.catchUp()
})
provide(gridKey, { ...grid, hoveredIndex, focusedIndex: focus.focusedIndex, selected: selection.selected })

const isOverTile = computed(() => hoveredIndex.value >= 0)
</script>

<template>
  <div
    class="vibe-grid"
    :inert="status.surfaceMode === 'fullscreen'"
    :data-zoomable="zoom.isEnabled.value ? '' : undefined"
    :style="{ '--_radius': `${settings.tileRadius}px`, '--_gap': `${settings.gap}px` }"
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
          <div ref="pictures" class="vibe-layer" aria-hidden="true" />
          <FirstScreen v-if="isFromServer" />
          <TileList :tab-stop-index @press="clickTile" />
          <TileLayer />
          <SectionHeaders v-if="settings.sectionOf" />
        </div>
      </div>
    </div>
    <div class="vibe-grid-pinned">
      <div class="vibe-grid-viewport"><slot /></div>
    </div>
    <div ref="probe" class="vibe-probe" />
  </div>
</template>
