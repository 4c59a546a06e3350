<script setup lang="ts">
import type { VibeViewerItem } from 'vibe-canvas'
import { computed } from 'vue'
import { fetchJson } from '../fetch-json'
import { folderName } from '../folder-name'
import GalleryIntro from '../gallery/GalleryIntro.vue'
import GalleryView from '../gallery/GalleryView.vue'
import { folderPreviewUrl, folderViewerUrl, SCENE_SHEET_URL, scenePreviewUrl } from '../gallery/picture-urls'
import IndexProgress from './IndexProgress.vue'
import { useOutline } from './use-outline'

const { sections, progress, errorMessage } = useOutline()

const resolveSection = ({ key, signal }: { key: string; signal: AbortSignal }) =>
  fetchJson<{ items: VibeViewerItem[] }>(`/api/timeline/${key}`, { signal })

const pictureUrls =
  folderName === null
    ? { sheetUrl: SCENE_SHEET_URL, previewUrl: scenePreviewUrl }
    : { previewUrl: folderPreviewUrl, viewerUrl: folderViewerUrl }

const headline = computed(() => {
  const total = sections.value?.reduce((sum, { count }) => sum + count, 0) ?? 0
  return folderName ?? `${total.toLocaleString('en')} items, month by month`
})
</script>

<template>
  <h1 class="visually-hidden">Timeline</h1>
  <GalleryView :sections :resolve-section v-bind="pictureUrls" scrubber>
    <GalleryIntro v-if="sections" :headline />
  </GalleryView>
  <p v-if="errorMessage" class="notice" role="alert">{{ errorMessage }}</p>
  <IndexProgress v-else-if="progress && !$route.query.item" class="notice" :progress />
</template>

<style scoped>
.notice {
  position: absolute;
  inset: auto auto 64px 12px;
  z-index: 1;
  margin: 0;
  padding: 8px 12px;
  border: 1px solid var(--vibe-border);
  border-radius: 12px;
  background: var(--vibe-surface);
  box-shadow: var(--shadow);
  font-size: 13px;
}
</style>
