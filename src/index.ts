import type { Plugin } from 'vue'
import type { VibeLayoutComponent } from './vue/component-type'
import Layout from './vue/VibeLayout.vue'

/** A masonry grid and a fullscreen viewer over one feed. It fills its parent's height. */
export const VibeLayout = Layout as unknown as VibeLayoutComponent

/** Registers `VibeLayout` as a global component. */
export const VibePlugin: Plugin<[]> = {
  install(app) {
    app.component('VibeLayout', VibeLayout)
  },
}

export default VibePlugin

declare module 'vue' {
  interface GlobalComponents {
    VibeLayout: typeof VibeLayout
  }
}

export type {
  VibeCrop,
  VibeFillMode,
  VibeInitialState,
  VibeItemFields,
  VibeLoadPhase,
  VibeResolveParams,
  VibeResolveResult,
  VibeSection,
  VibeViewerAsset,
  VibeViewerItem,
  VibeViewerType,
} from './feed/types'
export type {
  VibeAssetErrorKind,
  VibeBadge,
  VibeRect,
  VibeRenderStats,
  VibeScrollOptions,
} from './render/types'
export type { VibeLabels } from './vue/labels'
export type {
  VibeAssetErrorEvent,
  VibeAssetErrorSurface,
  VibeAssetLoadEvent,
  VibeAssetLoadSurface,
  VibeEmptyStateMode,
  VibeEmptyStateSlotProps,
  VibeFullscreenPreviewItem,
  VibeFullscreenSlotProps,
  VibeFullscreenStatusSlotProps,
  VibeGridItemSlotProps,
  VibeGridStatusSlotProps,
  VibeHandle,
  VibeItemDragEvent,
  VibeItemEvent,
  VibeProps,
  VibeStatus,
  VibeStatusKind,
  VibeSurfaceMode,
  VibeSurfaceSlotProps,
  VibeTileHit,
} from './vue/types'
