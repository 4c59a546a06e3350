<script setup lang="ts">
import { ChevronDown, Pause, Play, ZoomIn, ZoomOut } from '@lucide/vue'
import { computed, onBeforeUnmount, onMounted, onUpdated, ref, shallowRef, useTemplateRef, watch } from 'vue'
import { AppSlot } from '../AppSlot'
import { useVibe } from '../context'
import type { Controls } from './gestures/controls'
import { useKeys } from './gestures/use-keys'
import { usePointer } from './gestures/use-pointer'
import { createWheelHandler } from './gestures/wheel'
import { usePlayback, type Sound } from './media/use-playback'
import { useAutoAdvance } from './slides/use-auto-advance'
import { useSlides } from './slides/use-slides'
import { useTrack } from './slides/use-track'
import ViewerSlide from './slides/ViewerSlide.vue'
import { FilledSlot } from './ui/FilledSlot'
import IconButton from './ui/IconButton.vue'
import MediaBar from './ui/MediaBar.vue'
import { usePageCover } from './ui/use-page-cover'
import { usePresence } from './ui/use-presence'
import ViewerHeader from './ui/ViewerHeader.vue'
import { ViewerStatus } from './ui/ViewerStatus'
import { useZoom } from './zoom/use-zoom'

const props = defineProps<{ sound: Sound; opened: boolean; closing: boolean }>()
const emit = defineEmits<{ closed: [] }>()
const { status, settings, labels, viewer, viewerForced, motionless } = useVibe()

const root = useTemplateRef('root')
const track = useTrack(useTemplateRef('strip'))
const { slides, neighbour, step } = useSlides()
const current = computed(() => slides.value.find((slide) => !slide.offset))
const canStep = (direction: number) => !!neighbour(direction)

watch(
  slides,
  (_, before) => {
    const steps = before.find(({ key }) => key === current.value?.key)?.offset
    if (steps && !props.closing) track.release(steps)
  },
  { flush: 'post' },
)

const mountedSlides = useTemplateRef('mountedSlides')
const active = shallowRef<InstanceType<typeof ViewerSlide> | null>()
const rtl = ref(false)
function readDom(): void {
  active.value = mountedSlides.value?.find((slide) => slide?.$props.offset === 0)
  rtl.value = track.isRtl()
}
onMounted(readDom)
onUpdated(readDom)

const zoom = useZoom(
  () => (active.value?.type === 'image' ? active.value.frame : null),
  () => active.value!.naturalWidthPx,
)
const playback = usePlayback(
  () => (props.closing ? null : active.value?.media),
  props.sound,
  () =>
    active.value?.type === 'video' &&
    settings.loopFullscreenVideo &&
    !(slideshow.running.value && canStep(1)),
)
const playable = computed(() => !!active.value?.timed && !active.value.original.failure)

const controls: Controls = { ...playback, track, zoom, canStep, step }
const { drag, onPointerDown } = usePointer(controls)
const onWheel = createWheelHandler(controls)
useKeys(root, controls)

const slideshow = useAutoAdvance({
  shownKey: () => !active.value?.originalPending && current.value?.key,
  timed: () => playable.value,
  ended: () => playback.state.ended,
  held: () => props.closing || !!drag.value || zoom.zoomed.value || !canStep(1),
  advance: () => step(1),
})

const fixed = computed(() => settings.scrollTarget === 'window')
const onTab = usePageCover(() => fixed.value)
const flying = usePresence({
  root,
  track,
  frame: () => active.value?.frame,
  closing: () => props.closing,
  opened: props.opened,
  closed: () => emit('closed'),
})

const scope = computed(
  () =>
    current.value && {
      item: current.value.item,
      index: status.activeIndex,
      total: status.itemCount,
      loading: status.loadState === 'loading',
      hasNextPage: status.hasNextPage,
      paginationDetail: settings.paginationDetail,
    },
)

const spinning = computed(() =>
  current.value
    ? active.value?.originalPending || playback.state.waiting
    : status.itemCount && status.loadState === 'loading',
)

function pendingWork(): string[] {
  const slide = active.value
  const moving = root
    .value!.getAnimations({ subtree: true })
    .some(({ playState, effect }) => playState === 'running' && effect?.getTiming().iterations !== Infinity)
  return [
    ...(slide?.originalPending || slide?.previewPending
      ? [`the viewer is loading item ${slide.$props.item.id}`]
      : []),
    ...(moving || flying.value ? ['the viewer is moving'] : []),
  ]
}
onMounted(() => (viewer.value = { step, pendingWork }))
onBeforeUnmount(() => (viewer.value = null))
</script>

<template>
  <div
    ref="root"
    class="vibe-viewer"
    :class="{
      'vibe-viewer-fixed': fixed,
      'vibe-viewer-flying': flying,
      'vibe-viewer-still': motionless,
      'vibe-viewer-rtl': rtl,
      'vibe-viewer-zoomed': zoom.zoomed.value,
      'vibe-viewer-dragging': drag && drag !== 'undecided',
    }"
    :data-axis="track.axis()"
    :data-drag="drag"
    :role="viewerForced ? 'region' : 'dialog'"
    :aria-label="labels.viewer"
    :inert="closing"
    tabindex="-1"
    @keydown.tab="onTab"
  >
    <div class="vibe-backdrop vibe-fades" />
    <div class="vibe-stage" @pointerdown="onPointerDown" @wheel="onWheel">
      <div ref="strip" class="vibe-track">
        <ViewerSlide
          v-for="slide in slides"
          ref="mountedSlides"
          :key="slide.key"
          :item="slide.item"
          :occurrence-key="slide.occurrenceKey"
          :offset="slide.offset"
        />
      </div>
      <div v-if="!status.itemCount" class="vibe-viewer-empty vibe-fades"><slot /></div>
      <div v-if="spinning && !settings.deterministic" class="vibe-viewer-spinner" />
      <FilledSlot v-if="scope" name="fullscreen-overlay" class="vibe-viewer-overlay vibe-fades" :scope />

      <div class="vibe-chrome vibe-fades">
        <ViewerHeader :title="current?.item.title" :position="current ? status.activeIndex + 1 : 0">
          <IconButton
            v-if="slideshow.offered.value"
            :icon="slideshow.paused.value ? Play : Pause"
            :label="slideshow.paused.value ? labels.startSlideshow : labels.pauseSlideshow"
            @click="slideshow.paused.value = !slideshow.paused.value"
          />
          <IconButton
            v-if="zoom.available.value"
            class="vibe-zoom-button"
            :icon="zoom.zoomed.value ? ZoomOut : ZoomIn"
            :label="zoom.zoomed.value ? labels.zoomOut : labels.zoomIn"
            @click="zoom.toggle()"
          />
          <AppSlot v-if="scope" name="fullscreen-header-actions" :scope />
        </ViewerHeader>
        <div v-if="status.itemCount" class="vibe-steps">
          <IconButton
            v-for="direction in [-1, 1]"
            :key="direction"
            :icon="ChevronDown"
            :label="direction > 0 ? labels.nextItem : labels.previousItem"
            :aria-disabled="
              !canStep(direction) && !(direction > 0 ? status.hasNextPage : status.hasPreviousPage)
            "
            @click="step(direction)"
          />
        </div>
        <div class="vibe-viewer-bottom">
          <ViewerStatus :scope />
          <MediaBar v-if="playable" :playback />
        </div>
      </div>
    </div>

    <template v-if="scope">
      <FilledSlot name="fullscreen-footer" class="vibe-viewer-footer vibe-fades" :scope />
      <FilledSlot
        name="fullscreen-aside"
        class="vibe-viewer-aside vibe-fades"
        role="group"
        tabindex="0"
        :aria-label="labels.viewerDetails"
        :scope
      />
    </template>
    <div
      class="vibe-visually-hidden"
      :aria-live="slideshow.running.value ? 'off' : 'polite'"
      aria-atomic="true"
    >
      {{ current && active && labels.viewerPosition(active.name, status.activeIndex + 1, status.itemCount) }}
    </div>
  </div>
</template>
