import { computed, getCurrentInstance, type Ref } from 'vue'
import type { GridOptions } from '../../render/grid-options'
import { useVibe } from '../context'
import { trackReads } from './track-reads'
import type { Surroundings } from './use-surroundings'

/** Everything the engine is told: the props, and what it cannot read for itself. */
export function useGridOptions(
  surroundings: Surroundings,
  columnWidth: Ref<number>,
  footerPx: Ref<number>,
  badges: Ref<GridOptions['badges']>,
) {
  const { settings, motionless } = useVibe()
  const layout = getCurrentInstance()!.parent!

  function reportsLoads(): boolean {
    // Test utilities and custom elements hear events with no listener among the props.
    if (surroundings.isSimulated || (layout as { ce?: unknown }).ce) return true
    for (const name in layout.vnode.props) if (/^onAsset(L|-l)oads/.test(name)) return true
    return false
  }

  return computed<GridOptions>(() => ({
    ...surroundings,
    renderer: settings.renderer,
    canvasBackend: settings.canvasBackend,
    layout: settings.layout,
    columnWidth: columnWidth.value,
    columns: settings.columns,
    gap: settings.gap,
    tileRadius: settings.tileRadius,
    captionHeight: settings.captionHeight,
    sectionOf: settings.sectionOf,
    naturalSize: settings.naturalSize,
    roomBelowPx: settings.bottomLoadBufferPx + footerPx.value,
    textureBudgetMb: settings.textureBudgetMb,
    previewUrl: settings.previewUrl,
    sheetUrl: settings.sheetUrl,
    loadPreview: settings.loadPreview,
    assetRequest: settings.assetRequest,
    assetAttempts: settings.assetAttempts,
    trackReads,
    badges: badges.value,
    deterministic: settings.deterministic,
    motionless: motionless.value,
    pixelRatio: Math.min(surroundings.pixelRatio, settings.maxPixelRatio),
    // Listeners are not reactive, so this is asked each time.
    get reportsLoads() {
      return reportsLoads()
    },
  }))
}
