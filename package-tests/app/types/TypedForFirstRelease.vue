<script setup lang="ts">
// Ways of typing against version 0.1.0 that additions to the API could break.
import {
  VibeLayout,
  type VibeHandle,
  type VibeLabels,
  type VibeProps,
  type VibeViewerItem,
} from 'vibe-canvas'
import { createApp, h, ref, type ComponentInstance } from 'vue'

// prettier-ignore
type Texts =
  | 'viewer' | 'closeViewer' | 'previousItem' | 'nextItem' | 'viewerDetails' | 'zoomIn' | 'zoomOut'
  | 'startSlideshow' | 'pauseSlideshow' | 'play' | 'pause' | 'seek' | 'volume' | 'mute'
  | 'unmute' | 'soundBlocked' | 'openFile' | 'loading' | 'loadingMore' | 'filling' | 'refreshing'
  | 'end' | 'empty' | 'grid' | 'retry' | 'assetNotFound' | 'assetFailed' | 'image'
  | 'video' | 'audio' | 'other'
// prettier-ignore
type Functions =
  | 'viewerCounter' | 'viewerPosition' | 'seekPosition' | 'loadFailed' | 'fillCount'
  | 'fillCountdown' | 'gridPosition' | 'failureReason' | 'retryItem'
const translation = {} as Record<Texts, string> & Record<Functions, () => string>
const labels: VibeLabels = translation

// A reply may declare less than the slots read.
const resolve = async () => ({ items: [{ id: 'a', type: 'image' as const, url: '/a' }], nextPage: null })
const previewUrl = (item: VibeViewerItem, { width }: { width: number }) => `${item.url}?w=${width}`
const props: VibeProps = { resolve, previewUrl, captionHeight: (item) => Number(item.lines) }
const instance = ref<ComponentInstance<typeof VibeLayout>>()
const handle: VibeHandle | undefined = instance.value

createApp(VibeLayout, { ...props })
h(VibeLayout, props, { 'grid-item-overlay': ({ item }: { item: VibeViewerItem }) => item.id })
handle?.undo()
</script>

<template>
  <VibeLayout v-bind="props" />
  <VibeLayout :resolve :preview-url :labels>
    <template #grid-item-overlay="{ item }">{{ item.postId }} {{ item.id.length }}</template>
  </VibeLayout>
</template>
