<script setup lang="ts">
import { ArrowLeft } from '@lucide/vue'
import { useVibe } from '../../context'
import IconButton from './IconButton.vue'

defineProps<{ title?: string; position: number }>()
const { status, settings, labels, viewerForced, closeViewer } = useVibe()
</script>

<template>
  <div class="vibe-viewer-header">
    <IconButton
      v-if="!viewerForced"
      class="vibe-mirrored"
      :icon="ArrowLeft"
      :label="labels.closeViewer"
      @click="closeViewer"
    />
    <p v-if="position" class="vibe-viewer-title">
      <bdi class="vibe-viewer-counter">{{ labels.viewerCounter(position, status.itemCount) }}</bdi>
      <bdi v-if="title">{{ title }}</bdi>
      <bdi v-if="settings.paginationDetail" class="vibe-viewer-counter">{{ settings.paginationDetail }}</bdi>
    </p>
    <div class="vibe-viewer-actions"><slot /></div>
  </div>
</template>
