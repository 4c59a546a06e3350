<script setup lang="ts">
import { shallowRef, watchPostEffect } from 'vue'

// Showing a canvas needs no access to its pixels, so this works for hosts without CORS too.
const props = defineProps<{ image: CanvasImageSource; width: number; height: number; filter?: string }>()
const canvas = shallowRef<HTMLCanvasElement>()

watchPostEffect(() => {
  const context = canvas.value?.getContext('2d')
  if (!context) return
  context.imageSmoothingQuality = 'high'
  context.filter = props.filter ?? 'none'
  context.globalCompositeOperation = 'copy'
  context.drawImage(props.image, 0, 0, props.width, props.height)
})
</script>

<template>
  <canvas ref="canvas" :width :height aria-hidden="true" />
</template>
