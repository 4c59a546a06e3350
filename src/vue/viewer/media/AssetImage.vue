<script setup lang="ts">
import { onBeforeUnmount, onMounted, shallowRef } from 'vue'
import { cropFailure } from '../../../render/pictures/source/crop'
import { useVibe } from '../../context'
import { useOwnWindow } from '../surroundings/use-own-window'
import { copyPicture, type Picture } from './picture'
import StillCanvas from './StillCanvas.vue'
import type { Asset } from './use-asset'

const props = defineProps<{ asset: Asset; alt: string }>()
const { root } = useVibe()
const { isSimulated } = useOwnWindow()
const address = props.asset.address!
const { src, decoded, crop, crossOrigin, referrerPolicy } = address
/** Whether a canvas shows it. */
const isCopied = !!(crop ?? decoded)
const image = shallowRef<HTMLImageElement | null>(null)
const isCurrent = () => !!image.value && props.asset.address === address

function accept(whole: Picture): void {
  if (!crop) return props.asset.onLoad(whole)
  const failure = cropFailure(crop, whole)
  if (failure) props.asset.fail(failure)
  else props.asset.onLoad(copyPicture(whole.image, crop, root.value!.ownerDocument))
}

async function onLoad(): Promise<void> {
  if (isSimulated) return props.asset.onLoad()
  const element = image.value
  // Chromium rejects for a picture past its decode budget, and then paints it all the same.
  await element?.decode().catch(() => {})
  if (!element || !isCurrent()) return
  accept({ image: element, width: element.naturalWidth, height: element.naturalHeight })
}

onMounted(() => {
  // An image has its size as soon as its first bytes are there.
  props.asset.watchProgress(() => !!image.value?.naturalWidth)
  if (decoded && isCurrent()) accept({ image: decoded, width: decoded.width, height: decoded.height })
})
// A detached image keeps downloading until it loses its source.
onBeforeUnmount(() => image.value?.removeAttribute('src'))
</script>

<template>
  <StillCanvas
    v-if="isCopied && asset.picture"
    v-bind="asset.picture"
    :aria-hidden="!alt"
    role="img"
    :aria-label="alt"
  />
  <img
    v-else
    ref="image"
    :class="{ 'vibe-unseen': isCopied }"
    :crossorigin="crossOrigin"
    :referrerpolicy="referrerPolicy"
    :src
    :alt
    draggable="false"
    @load="onLoad"
    @error="isCurrent() && asset.onError()"
  />
</template>
