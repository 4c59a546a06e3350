import { computed, ref, watch } from 'vue'
import { hasVideoPreview, itemPreviewUrl, itemType } from '../../../feed/item'
import type { VibeViewerItem } from '../../../feed/types'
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
  const { settings, reportAssetLoad, reportAssetError } = useVibe()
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

  const previewUrl = computed(() => {
    const url = type.value === 'other' || hasVideoPreview(props.item) ? null : itemPreviewUrl(props.item)
    return url === props.item.url ? null : url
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
