import { declaredAspect, isUnloaded, itemPreviewUrl, itemType } from '../../../feed/item'
import type { VibeViewerItem } from '../../../feed/types'
import { sourceOf } from '../../../render/pictures/source/tile-source'
import type { VibeContext } from '../../context'
import type { VibeLabels } from '../../labels'
import type { VibeFullscreenPreviewItem, VibeFullscreenSlotProps } from '../../types'

const NEXT_PREVIEW_COUNT = 2

/** What an app needs to draw a thumbnail of an item. */
export function previewAssetOf(item: VibeViewerItem, labels: VibeLabels): VibeFullscreenPreviewItem['asset'] {
  const source = sourceOf(item, 0)
  const sizes = itemPreviewUrl(item) ? [item.preview, item.preview!.crop, item] : [item]
  const size = sizes.find(declaredAspect)
  const common = {
    width: Number(size?.width ?? 1),
    height: Number(size?.height ?? 1),
    label: String(item.title ?? '').trim() || labels[itemType(item)],
  }
  if (!source?.url) return { kind: 'fallback', url: null, ...common }
  return { kind: source.kind === 'video' ? 'video' : 'image', url: source.url, ...common }
}

/** Undefined past the end, and for an item of a timeline that has not loaded. */
function loadedItemAt(index: number, { feed, revision, trackItem }: VibeContext): VibeViewerItem | undefined {
  void revision.value
  const item = feed.itemAt(index)
  if (!item || isUnloaded(item)) return undefined
  trackItem(item)
  return item
}

/** The props of every `fullscreen-*` slot for the item at `index`, if there is one. Reactive. */
export function slotScopeAt(index: number, vibe: VibeContext): VibeFullscreenSlotProps | undefined {
  const { status, settings, labels } = vibe
  const item = loadedItemAt(index, vibe)
  if (!item) return undefined

  const nextPreviews: VibeFullscreenPreviewItem[] = []
  for (let next = index + 1; next <= index + NEXT_PREVIEW_COUNT; next++) {
    const nextItem = loadedItemAt(next, vibe)
    if (!nextItem) break
    nextPreviews.push({ index: next, item: nextItem, asset: previewAssetOf(nextItem, labels.value) })
  }
  return {
    item,
    index,
    nextPreviews,
    total: status.itemCount,
    loading: status.loadState === 'loading',
    hasNextPage: status.hasNextPage,
    paginationDetail: settings.paginationDetail,
  }
}
