<script setup lang="ts">
// The server's HTML: real images, which stay on top until the grid has painted what is in view.
// The browser renders no children here, so hydration leaves the server's as they are, and needs no layout for that.
import { defineAsyncComponent, inject, onMounted, ref, shallowRef, ssrContextKey, watch } from 'vue'
import { useVibe } from '../context'
import { boxStyle } from './box-style'
import { useGrid } from './grid-context'

const ServerTiles =
  inject(ssrContextKey, null) && defineAsyncComponent(() => import('./FirstScreenTiles.vue'))
/** Takes back what the server set for a page of unknown width, and without scripts. */
const HYDRATED_STYLE = { insetInlineStart: '', marginTop: '', aspectRatio: '', pointerEvents: '' }

const { feed, revision } = useVibe()
const { engine, tilesRevision, onFrame } = useGrid()
const layerElement = shallowRef<HTMLElement>()
const isNeeded = ref(true)
let served: { element: HTMLElement; index: number; item: unknown }[] = []

onMounted(() => {
  served = ([...layerElement.value!.children] as HTMLElement[]).map((element) => {
    const index = Number(element.dataset.servedIndex)
    return { element, index, item: feed.itemAt(index) }
  })
})
watch([revision, tilesRevision, engine], () => {
  isNeeded.value &&= served.every(({ index, item }) => item && feed.itemAt(index) === item)
  const running = engine.value
  if (!isNeeded.value || !running?.layout) return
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
