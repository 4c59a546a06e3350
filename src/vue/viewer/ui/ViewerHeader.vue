<script setup lang="ts">
import { ArrowLeft, Maximize, Minimize, Pause, ZoomIn, ZoomOut } from '@lucide/vue'
import { useVibe } from '../../context'
import { Play } from '../../icons'
import type { Controls } from '../gestures/controls'
import type { useAutoAdvance } from '../slides/use-auto-advance'
import IconButton from './IconButton.vue'

const props = defineProps<{
  title?: string
  /** From 1; 0 when there is no slide. */
  position: number
  controls: Controls
  slideshow: ReturnType<typeof useAutoAdvance>
}>()
const { status, settings, labels, viewerForced, closeViewer } = useVibe()
const { zoom, fullscreen } = props.controls
const { offered, paused } = props.slideshow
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
    <div class="vibe-viewer-actions">
      <IconButton
        v-if="offered"
        :icon="paused ? Play : Pause"
        :label="paused ? labels.startSlideshow : labels.pauseSlideshow"
        @click="paused = !paused"
      />
      <IconButton
        v-if="zoom.available.value"
        class="vibe-zoom-button"
        :icon="zoom.zoomed.value ? ZoomOut : ZoomIn"
        :label="zoom.zoomed.value ? labels.zoomOut : labels.zoomIn"
        @click="zoom.toggle()"
      />
      <IconButton
        v-if="fullscreen.isOffered.value && (position || fullscreen.isOn.value)"
        :icon="fullscreen.isOn.value ? Minimize : Maximize"
        :label="fullscreen.isOn.value ? labels.exitFullscreen : labels.enterFullscreen"
        @click="fullscreen.toggle"
      />
      <slot />
    </div>
  </div>
</template>
