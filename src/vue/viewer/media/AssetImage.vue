<script setup lang="ts">
import { onBeforeUnmount, onMounted, shallowRef } from 'vue'
import { cropFailure } from '../../../render/pictures/source/crop'
import { useOwnWindow } from '../surroundings/use-own-window'
import { copyPicture } from './picture'
import StillCanvas from './StillCanvas.vue'
import type { Asset } from './use-asset'

const props = defineProps<{ asset: Asset; alt: string }>()
const { isSimulated } = useOwnWindow()
const address = props.asset.address!
const { src, crop, crossOrigin } = address
const image = shallowRef<HTMLImageElement | null>(null)
const isCurrent = () => !!image.value && props.asset.address === address

async function onLoad(): Promise<void> {
  if (isSimulated) return props.asset.onLoad()
  const element = image.value
  // Chromium rejects for a picture past its decode budget, and then paints it all the same.
  await element?.decode().catch(() => {})
  if (!element || !isCurrent()) return

  const size = { width: element.naturalWidth, height: element.naturalHeight }
  if (!crop) return props.asset.onLoad({ image: element, ...size })
  const failure = cropFailure(crop, size)
  if (failure) props.asset.fail(failure)
  else props.asset.onLoad(copyPicture(element, crop, element.ownerDocument))
}

// An image has its size as soon as its first bytes are there.
onMounted(() => props.asset.watchProgress(() => !!image.value?.naturalWidth))
// A detached image keeps downloading until it loses its source.
onBeforeUnmount(() => image.value?.removeAttribute('src'))
</script>

<template>
  <StillCanvas
    v-if="crop && asset.picture"
    v-bind="asset.picture"
    :aria-hidden="!alt"
    role="img"
    :aria-label="alt"
  />
  <img
    v-else
    ref="image"
    :class="{ 'vibe-unseen': crop }"
    :crossorigin="crossOrigin"
    :src
    :alt
    draggable="false"
    @load="onLoad"
    @error="isCurrent() && asset.onError()"
  />
</template>
