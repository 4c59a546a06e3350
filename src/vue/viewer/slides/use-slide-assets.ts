import { computed, ref, watch } from 'vue'
import { itemType } from '../../../feed/item'
import type { VibeViewerItem } from '../../../feed/types'
import { sourceOf } from '../../../render/pictures/source/tile-source'
import { useVibe } from '../../context'
import { useAsset } from '../media/use-asset'
import { GLIDE } from '../motion'

export interface SlideProps {
  item: VibeViewerItem
  occurrenceKey: string
  /** Steps from the active slide. */
  offset: number
}

/** What a slide loads, and when: previews for every mounted slide, originals for the nearest three. */
export function useSlideAssets(props: SlideProps) {
  const { status, settings, grid, reportAssetLoad, reportAssetError } = useVibe()
  const type = computed(() => itemType(props.item))
  const timed = computed(() => type.value === 'video' || type.value === 'audio')
  const hasSettled = ref(false)

  // A video that was left keeps its frame while it slides away, then gives up its source.
  const released = ref(false)
  watch(
    () => !props.offset,
    (active, _, onCleanup) => {
      released.value = false
      const timer = active ? undefined : setTimeout(() => (released.value = true), GLIDE.duration)
      onCleanup(() => clearTimeout(timer))
    },
  )

  function wantsOriginal(): boolean {
    const near = Math.abs(props.offset) < 2
    return timed.value ? near && !released.value : type.value === 'image' && (near || hasSettled.value)
  }

  // Asking `previewUrl` for the tile's own width finds the picture in the HTTP cache.
  const tileWidthPx =
    (grid.value?.getTileRect(status.activeIndex + props.offset)?.width ?? settings.columnWidth) *
    Math.min(globalThis.devicePixelRatio ?? 1, settings.maxPixelRatio)

  const previewUrl = computed(() => {
    const source =
      type.value !== 'other' && sourceOf(props.item, Math.round(tileWidthPx), settings.previewUrl)
    return source && source.kind !== 'video' && source.url !== props.item.url ? source.url : null
  })

  const item = () => props.item
  const preview = useAsset({ url: () => previewUrl.value, item, picture: () => true, attempts: () => 1 })
  const original = useAsset({
    url: () => (wantsOriginal() ? (props.item.url ?? '') : null),
    item,
    picture: () => !timed.value,
    attempts: () => settings.assetAttempts,
    settled(url, kind) {
      hasSettled.value = true
      const event = {
        item: props.item,
        occurrenceKey: props.occurrenceKey,
        url,
        surface: 'fullscreen' as const,
      }
      if (kind) reportAssetError({ ...event, kind })
      else reportAssetLoad(event)
    },
  })

  return {
    type,
    timed,
    preview,
    original,
    previewPending: computed(() => !!previewUrl.value && !preview.ready && !preview.failure),
    originalPending: computed(() => type.value !== 'other' && !original.ready && !original.failure),
  }
}
