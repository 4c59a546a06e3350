<script setup lang="ts">
// The server's HTML: real images, which stay on top until the grid has painted what is in view.
// The browser renders no children here, so hydration leaves the server's as they are, and needs no layout for that.
import { defineAsyncComponent, inject, onMounted, ref, shallowRef, ssrContextKey, watch } from 'vue'
import { useVibe } from '../context'
import { boxStyle } from './box-style'
import { useGrid } from './grid-context'

const ServerTiles =
  inject(ssrContextKey, null) && defineAsyncComponent(() => import('./FirstScreenTiles.vue'))
/** Takes a tile out of the layout that the server left to CSS, and leaves clicks to the grid. */
const HYDRATED_STYLE = { position: 'absolute', gridArea: 'auto', maxWidth: 'none', pointerEvents: 'none' }

const { feed, revision } = useVibe()
const { engine, tilesRevision, onFrame } = useGrid()
const layerElement = shallowRef<HTMLElement>()
const isNeeded = ref(true)
let content: HTMLElement
let served: { element: HTMLElement; index: number; item: unknown }[] = []

onMounted(() => {
  const layer = layerElement.value!
  content = layer.closest<HTMLElement>('.vibe-content')!
  // The grid has no height of its own until its layout's code has come.
  content.style.minHeight = `${layer.offsetHeight}px`
  served = Array.from(layer.querySelectorAll<HTMLElement>('[data-served-index]'), (element) => {
    const index = Number(element.dataset.servedIndex)
    return { element, index, item: feed.itemAt(index) }
  })
})
watch([revision, tilesRevision, engine], () => {
  isNeeded.value &&= served.every(({ index, item }) => item && feed.itemAt(index) === item)
  const running = engine.value
  if (!running?.layout) return
  content.style.minHeight = ''
  if (!isNeeded.value) return
  for (const { element, index } of served) {
    const rect = running.layout.rectOf(index)
    Object.assign(element.style, HYDRATED_STYLE, boxStyle({ ...rect, y: rect.y - running.view.originPx }))
  }
})
onFrame((running) => {
  isNeeded.value &&= !running.hasPaintedView
})
</script>

<template>
  <div v-if="ServerTiles" class="vibe-layer vibe-first-screen"><ServerTiles /></div>
  <div v-else-if="isNeeded" ref="layerElement" class="vibe-layer vibe-first-screen" />
</template>
