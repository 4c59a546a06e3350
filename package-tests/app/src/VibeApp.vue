<script setup lang="ts">
// Uses only what @wyxos/vibe 3.1 has, through the globally registered component.
import type {
  VibeAssetErrorEvent,
  VibeAssetLoadEvent,
  VibeHandle,
  VibeResolveParams,
  VibeResolveResult,
  VibeSurfaceMode,
} from 'vibe-canvas'
import { ref } from 'vue'

const vibe = ref<VibeHandle | null>(null)
const surfaceMode = ref<VibeSurfaceMode>('list')
const activeIndex = ref(0)
const loadedCount = ref(0)

async function resolve({ cursor, pageSize }: VibeResolveParams): Promise<VibeResolveResult> {
  const start = Number(cursor)
  return {
    items: Array.from({ length: pageSize }, (_, offset) => ({
      id: `photo-${start + offset}`,
      type: 'image',
      title: `Photo ${start + offset}`,
      url: `https://media.test/full/${start + offset}`,
      preview: { url: `https://media.test/small/${start + offset}`, width: 300, height: 400 },
      postId: start + offset,
    })),
    nextPage: String(start + pageSize),
  }
}

function onLoads(loads: VibeAssetLoadEvent[]) {
  loadedCount.value += loads.length
}

const onErrors = (errors: VibeAssetErrorEvent[]) => vibe.value?.remove(errors.map(({ item }) => item.id))
</script>

<template>
  <VibeLayout
    ref="vibe"
    v-model:surface-mode="surfaceMode"
    :resolve="resolve"
    :page-size="20"
    :fill-delay-ms="0"
    empty-state-mode="badge"
    style="height: 95vh"
    @update:active-index="activeIndex = $event"
    @asset-loads="onLoads"
    @asset-errors="onErrors"
  >
    <template #grid-item-overlay="{ item, openFullscreen }">
      <div style="pointer-events: auto">
        <button @click="openFullscreen">Open {{ item.title }}</button>
        <button @click="vibe?.remove(item.id)">Remove {{ item.title }}</button>
      </div>
    </template>
    <template #grid-footer>
      <p data-testid="footer">
        {{ vibe?.status.phase }}, {{ vibe?.status.removedCount }} removed, {{ loadedCount }} loaded
        <button @click="vibe?.undo()">Undo</button>
      </p>
    </template>
    <template #fullscreen-aside="{ item }">
      <p data-testid="aside">{{ item.title }} is number {{ activeIndex + 1 }}</p>
    </template>
    <template #item-icon="{ icon }"><component :is="icon" /></template>
    <template #empty-state="{ message }">{{ message }}</template>
  </VibeLayout>
</template>
