<script setup lang="ts">
// `item` is the app's own type everywhere: `likes` is a number, and a marked line must be an error.
import { VibeLayout as Imported, type VibeHandle } from 'vibe-canvas'
import { ref, useTemplateRef } from 'vue'

interface Photo {
  id: number
  url: string
  likes: number
}

const photos = ref<Photo[]>()
const resolveSection = async () => ({ items: [] as Photo[] })
const count = (likes: number) => `${likes}`
const vibe = useTemplateRef<VibeHandle<Photo>>('layout')

vibe.value?.getItems().map((photo) => count(photo.likes))
// @ts-expect-error: not a whole Photo
vibe.value?.updateItems([{ id: 1, url: '' }])
</script>

<template>
  <Imported
    ref="layout"
    :items="photos"
    :item-href="(item) => count(item.likes)"
    :preview-url="(item) => count(item.likes)"
    :viewer-url="(item) => count(item.likes)"
    :section-of="(item) => count(item.likes)"
    :caption-height="(item) => item.likes"
    @item-click="count($event.item.likes)"
    @asset-errors="count($event[0]!.item.likes)"
    @items-change="count($event[0]!.likes)"
  >
    <template #grid-item-overlay="{ item }">
      {{ count(item.likes) }}
      <!-- @vue-expect-error -->
      {{ item.dislikes }}
    </template>
    <template #grid-item-error="{ item }">{{ count(item.likes) }}</template>
    <template #fullscreen-slide="{ nextPreviews }">{{ count(nextPreviews[0]!.item.likes) }}</template>
  </Imported>
  <VibeLayout :sections="[]" :resolve-section>
    <template #grid-item-caption="{ item }">
      {{ count(item.likes) }}
      <!-- @vue-expect-error -->
      {{ item.dislikes }}
    </template>
  </VibeLayout>
  <!-- @vue-expect-error -->
  <VibeLayout :items="[{ id: 'no url' }]" />
</template>
