import { computed, reactive, watchEffect } from 'vue'
import type { VibeProps } from 'vibe-canvas'

const STORAGE_KEY = 'vibe-demo-view'

export const WALL_TILE_PX = 12
export const USUAL_TILE_PX = innerWidth < 640 ? 104 : 190
/** A smaller tile has no room for a caption or buttons, and there are too many for an element each. */
const ROOMY_TILE_PX = 100
const GAPS_PX = [
  { belowTilePx: 24, gapPx: 1 },
  { belowTilePx: 56, gapPx: 2 },
  { belowTilePx: 100, gapPx: 3 },
  { belowTilePx: 160, gapPx: 6 },
  { belowTilePx: Infinity, gapPx: 10 },
]

/** How the feed and the timeline are shown. Lasts as long as the tab. */
export const viewOptions = reactive({
  layout: 'masonry' as VibeProps['layout'],
  renderer: 'canvas' as VibeProps['renderer'],
  canvasBackend: 'auto' as VibeProps['canvasBackend'],
  columnWidth: USUAL_TILE_PX,
  captions: false,
  sections: false,
})

Object.assign(viewOptions, JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '{}'))
watchEffect(() => sessionStorage.setItem(STORAGE_KEY, JSON.stringify(viewOptions)))

export const hasRoomyTiles = computed(() => viewOptions.columnWidth >= ROOMY_TILE_PX)

export const gapPx = computed(
  () => GAPS_PX.find(({ belowTilePx }) => viewOptions.columnWidth < belowTilePx)!.gapPx,
)
