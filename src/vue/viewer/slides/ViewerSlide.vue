<script setup lang="ts">
import { computed, shallowRef, useTemplateRef, watch } from 'vue'
import { declaredAspect, itemName } from '../../../feed/item'
import { useVibe } from '../../context'
import ItemIcon from '../../ItemIcon.vue'
import AssetImage from '../media/AssetImage.vue'
import AssetMedia from '../media/AssetMedia.vue'
import { isSafeUrl } from '../media/safe-url'
import StillCanvas from '../media/StillCanvas.vue'
import { useSlideAssets, type SlideProps } from './use-slide-assets'

const LARGEST_STILL_PX = 4096
const SVG_URL = /\.svg\b|^data:image\/svg/i

const props = defineProps<SlideProps>()
const { settings, labels } = useVibe()
const { type, timed, preview, original, previewPending, originalPending } = useSlideAssets(props)

const frame = useTemplateRef('frame')
const media = shallowRef<HTMLMediaElement | null>(null)
const previewImage = shallowRef<HTMLImageElement>()
const originalImage = shallowRef<HTMLImageElement>()
const measured = shallowRef<{ width: number; height: number }>()
watch(
  () => props.item.url,
  () => (measured.value = undefined),
)

function onOriginalDecoded(image: HTMLImageElement): void {
  originalImage.value = image
  measured.value = { width: image.naturalWidth, height: image.naturalHeight }
}

const name = computed(() => itemName(props.item) || labels.value[type.value])
const naturalWidthPx = computed(() => Number((measured.value ?? props.item).width) || 0)

const aspect = computed(() => {
  const seen = previewImage.value
  return (
    declaredAspect(measured.value) ||
    declaredAspect(props.item) ||
    declaredAspect(seen && { width: seen.naturalWidth, height: seen.naturalHeight }) ||
    declaredAspect(props.item.preview) ||
    1
  )
})

const frameStyle = computed(() => ({
  '--_aspect': type.value === 'audio' ? 1 : aspect.value,
  // Pixels are not enlarged until the user zooms; video and vectors fill the stage.
  maxWidth:
    type.value === 'image' && naturalWidthPx.value && !SVG_URL.test(props.item.url)
      ? `${naturalWidthPx.value}px`
      : undefined,
  backgroundColor: type.value === 'image' && original.ready ? undefined : props.item.color,
}))

// The preview wins whenever it loads, so that the tone does not depend on which came first.
const toneImage = computed(() =>
  preview.ready ? previewImage.value : !previewPending.value && original.ready && originalImage.value,
)

/** A canvas shows only the first frame of an animated picture. */
const still = computed(() => {
  if (!settings.deterministic || !original.ready || type.value !== 'image') return
  const width = Math.min(naturalWidthPx.value || Infinity, LARGEST_STILL_PX * Math.min(aspect.value, 1))
  return { image: originalImage.value!, width: Math.ceil(width), height: Math.ceil(width / aspect.value) }
})

defineExpose({ frame, media, name, type, timed, original, naturalWidthPx, previewPending, originalPending })
</script>

<template>
  <div
    class="vibe-slide"
    :data-item-id="item.id"
    :data-type="type"
    :data-active="!offset"
    :inert="!!offset"
    :style="{ '--_offset': offset }"
  >
    <div
      v-if="settings.showDominantImageTone && !original.failure"
      class="vibe-tone vibe-fades"
      :style="{ backgroundColor: item.color }"
    >
      <!-- The picture shrunk to one pixel; averaging dulls it, which the filter makes up for. -->
      <StillCanvas
        v-if="toneImage && !item.color"
        :image="toneImage"
        :width="1"
        :height="1"
        filter="saturate(2)"
      />
    </div>

    <div class="vibe-slide-content">
      <div v-if="original.failure" class="vibe-slide-card" role="alert" :data-failure="original.failure">
        <ItemIcon :item />
        <p>{{ original.failure === 'not-found' ? labels.assetNotFound : labels.assetFailed }}</p>
        <button
          v-if="original.failure === 'generic'"
          type="button"
          class="vibe-button"
          @click="original.restart"
        >
          {{ labels.retry }}
        </button>
      </div>

      <div v-else-if="type === 'other'" class="vibe-slide-card">
        <ItemIcon :item />
        <p dir="auto">{{ item.title || name }}</p>
        <a
          v-if="isSafeUrl(item.url)"
          class="vibe-button"
          :href="item.url"
          target="_blank"
          rel="noopener noreferrer"
        >
          {{ labels.openFile }}
        </a>
      </div>

      <div v-else ref="frame" class="vibe-frame" :style="frameStyle">
        <ItemIcon v-if="type === 'audio' && !preview.ready" :item />
        <AssetImage
          v-if="preview.src"
          v-show="timed || !original.ready"
          :key="`preview ${preview.src}`"
          class="vibe-preview"
          alt=""
          :asset="preview"
          @decoded="previewImage = $event"
        />
        <AssetMedia
          v-if="original.src && timed"
          :key="type + original.src"
          :tag="type"
          :asset="original"
          :active="!offset"
          :aria-label="name"
          @attached="media = $event"
          @sized="(width, height) => (measured = { width, height })"
        />
        <AssetImage
          v-else-if="original.src"
          :key="original.src"
          class="vibe-original"
          :class="{ 'vibe-unseen': still || (preview.src && !original.ready) }"
          :alt="name"
          :fetchpriority="offset ? 'low' : 'high'"
          :asset="original"
          @decoded="onOriginalDecoded"
        />
        <StillCanvas v-if="still" v-bind="still" />
      </div>
    </div>
  </div>
</template>
