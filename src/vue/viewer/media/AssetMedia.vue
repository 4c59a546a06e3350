<script setup lang="ts">
import { onBeforeUnmount, onMounted, useTemplateRef } from 'vue'
import { useVibe } from '../../context'
import type { Asset } from './use-asset'

const props = defineProps<{ asset: Asset; tag: string; active: boolean }>()
const emit = defineEmits<{
  attached: [media: HTMLMediaElement | null]
  sized: [width: number, height: number]
}>()
const { settings } = useVibe()
const media = useTemplateRef<HTMLVideoElement>('media')

function onMetadata(): void {
  if (media.value!.videoWidth) emit('sized', media.value!.videoWidth, media.value!.videoHeight)
  // iOS loads no frame before playback, so only a screenshot may wait for one.
  if (!settings.deterministic) props.asset.onLoad()
}

onMounted(() => emit('attached', media.value))
onBeforeUnmount(() => {
  emit('attached', null)
  // Only `load()` with no source frees the decoder and the connection.
  media.value!.removeAttribute('src')
  media.value!.load()
})
</script>

<template>
  <component
    :is="tag"
    ref="media"
    :src="asset.src"
    :preload="active ? 'auto' : 'metadata'"
    playsinline
    @loadedmetadata="onMetadata"
    @loadeddata="asset.onLoad"
    @error="asset.onError"
  />
</template>
