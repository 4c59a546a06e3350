<script setup lang="ts">
// Shown while the viewer's code is slow to come, or has failed to, so that the user is not left stuck.
import { useVibe } from '../context'

defineProps<{ retry: (() => void) | null }>()
const { labels, viewerForced, closeViewer } = useVibe()
</script>

<template>
  <div class="vibe-viewer-missing" :role="retry ? 'alert' : 'status'">
    {{ retry ? labels.assetFailed : labels.loading }}
    <button v-if="retry" type="button" class="vibe-button" @click="retry">{{ labels.retry }}</button>
    <button v-if="!viewerForced" type="button" class="vibe-button" @click="closeViewer">
      {{ labels.closeViewer }}
    </button>
  </div>
</template>
