<script setup lang="ts">
import { onBeforeUnmount, useTemplateRef } from 'vue'
import type { Asset } from './use-asset'

const props = defineProps<{ asset: Asset }>()
const emit = defineEmits<{ decoded: [image: HTMLImageElement] }>()
const image = useTemplateRef('image')
let gone = false

async function decode(): Promise<void> {
  const element = image.value!
  // Chromium rejects for a picture past its decode budget, and then paints it all the same.
  await element.decode().catch(() => {})
  if (gone) return
  emit('decoded', element)
  props.asset.onLoad()
}

onBeforeUnmount(() => {
  gone = true
  // A detached image keeps downloading until it loses its source.
  image.value?.removeAttribute('src')
})
</script>

<template>
  <img ref="image" :src="asset.src" draggable="false" @load="decode" @error="gone || asset.onError()" />
</template>
