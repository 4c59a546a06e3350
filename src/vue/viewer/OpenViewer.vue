<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted, onUpdated, ref, shallowRef, watch } from 'vue'
import { AppSlot } from '../AppSlot'
import { useVibe } from '../context'
import type { Controls } from './gestures/controls'
import { useKeys } from './gestures/use-keys'
import { usePointer } from './gestures/use-pointer'
import { createWheelHandler } from './gestures/wheel'
import type { Cover } from './host/use-cover'
import { PlayerPool } from './media/player-pool'
import { usePlayback, type Sound } from './media/use-playback'
import { slideName } from './slides/slide-name'
import { useAutoAdvance } from './slides/use-auto-advance'
import { useSlides } from './slides/use-slides'
import { useTrack } from './slides/use-track'
import ViewerSlide from './slides/ViewerSlide.vue'
import { useFullscreen } from './surroundings/use-fullscreen'
import { useOwnWindow } from './surroundings/use-own-window'
import { FilledSlot } from './ui/FilledSlot'
import MediaBar from './ui/MediaBar.vue'
import { slotScopeAt } from './ui/slot-scope'
import { usePresence } from './ui/use-presence'
import ViewerHeader from './ui/ViewerHeader.vue'
import { ViewerStatus } from './ui/ViewerStatus'
import ViewerSteps from './ui/ViewerSteps.vue'
import { useZoom } from './zoom/use-zoom'

const props = defineProps<{
  sound: Sound
  cover: Cover
  /** The occurrence that the server's HTML shows. */
  servedKey: string | null
  opened: boolean
  closing: boolean
}>()
const emit = defineEmits<{ closed: [] }>()
const vibe = useVibe()
const { status, settings, labels, viewer, viewerForced, motionless } = vibe
const { isSimulated } = useOwnWindow()

const root = shallowRef<HTMLElement | null>(null)
const strip = shallowRef<HTMLElement | null>(null)
const track = useTrack(strip)
const { slides, neighbour, step } = useSlides()
const current = computed(() => slides.value.find((slide) => !slide.offset))
const canStep = (direction: number) => !!neighbour(direction)
/** Undefined on the loading slide past the end, and in a section that has not loaded. */
const scope = computed(() => slotScopeAt(status.activeIndex, vibe))
const isInUnloadedSection = computed(() => !!current.value && !scope.value)

watch(
  slides,
  (_, before) => {
    const steps = before.find(({ key }) => key === current.value?.key)?.offset
    if (steps && !props.closing) track.release(steps)
  },
  { flush: 'post' },
)

const mountedSlides = shallowRef<InstanceType<typeof ViewerSlide>[]>([])
const activeSlide = shallowRef<InstanceType<typeof ViewerSlide>>()
/** The active slide's built-in content. */
const active = computed(() => activeSlide.value?.content)
const rtl = ref(false)
function readDom(): void {
  activeSlide.value = mountedSlides.value.find((slide) => slide?.$props.offset === 0)
  rtl.value = track.isRtl()
}
onMounted(readDom)
onUpdated(readDom)

const zoom = useZoom(() => (active.value?.type === 'image' ? active.value : null))
const fullscreen = useFullscreen(props.cover.isFullscreen, () => active.value?.player?.element)
const playback = usePlayback(
  () => (props.closing ? null : active.value?.player),
  props.sound,
  () =>
    active.value?.type === 'video' &&
    settings.loopFullscreenVideo &&
    !(slideshow.running.value && canStep(1)),
)

function unlockSound(): void {
  if (!settings.deterministic && !isSimulated) PlayerPool.of(vibe.root.value!).unlock()
}
if (props.opened) unlockSound()

const controls: Controls = { ...playback, track, zoom, fullscreen, canStep, step }
const { drag, onPointerDown } = usePointer(controls)
const onWheel = createWheelHandler(controls)
const onKeyDown = useKeys(root, controls, props.cover)

const slideshow = useAutoAdvance({
  shownKey: () => !!scope.value && !active.value?.isMainPending && current.value?.key,
  timed: () => !!active.value?.isPlayable,
  ended: () => playback.state.ended,
  held: () => props.closing || !!drag.value || zoom.zoomed.value || !canStep(1),
  advance: () => step(1),
})

const flying = usePresence({
  root,
  track,
  frame: () => active.value?.frame,
  closing: () => props.closing,
  opened: props.opened,
  closed: () => emit('closed'),
})

const isWaiting = computed(() => {
  if (scope.value) return active.value?.isMainPending || playback.state.waiting
  return status.itemCount > 0 && status.loadState === 'loading'
})

const announcement = computed(() => {
  if (!scope.value) return ''
  const { item, index, total } = scope.value
  return labels.value.viewerPosition(slideName(item, labels.value), index + 1, total)
})

function pendingWork(): string[] {
  if (isSimulated) return []
  const isMoving = root
    .value!.getAnimations({ subtree: true })
    .some(({ playState, effect }) => playState === 'running' && effect?.getTiming().iterations !== Infinity)
  return [
    ...(active.value?.isAnyPending ? [`the viewer is loading item ${active.value.$props.item.id}`] : []),
    ...(isMoving || flying.value ? ['the viewer is moving'] : []),
  ]
}
onMounted(() => {
  viewer.value = { step, pendingWork }
})
onBeforeUnmount(() => {
  viewer.value = null
})
</script>

<template>
  <div
    ref="root"
    class="vibe-viewer"
    :class="{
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
    @keydown="onKeyDown"
    @click.capture="$event.isTrusted && unlockSound()"
  >
    <div class="vibe-backdrop vibe-fades" />
    <div class="vibe-stage" @pointerdown="onPointerDown" @wheel="onWheel">
      <!-- Tabs and drawers around the component would take a swipe for their own. -->
      <div
        ref="strip"
        class="vibe-track"
        @touchstart.stop.passive
        @touchmove.stop.passive
        @touchend.stop.passive
      >
        <ViewerSlide
          v-for="slide in slides"
          ref="mountedSlides"
          :key="slide.key"
          :item="slide.item"
          :index="slide.index"
          :occurrence-key="slide.occurrenceKey"
          :offset="slide.offset"
          :is-served="slide.occurrenceKey === servedKey"
        />
      </div>
      <div v-if="!status.itemCount" class="vibe-viewer-empty vibe-fades"><slot /></div>
      <div v-if="isWaiting && !settings.deterministic" class="vibe-viewer-spinner" />
      <FilledSlot v-if="scope" name="fullscreen-overlay" class="vibe-viewer-overlay vibe-fades" :scope />

      <div class="vibe-chrome vibe-fades">
        <ViewerHeader
          :title="scope?.item.title"
          :position="current ? status.activeIndex + 1 : 0"
          :controls
          :slideshow
        >
          <AppSlot v-if="scope" name="fullscreen-header-actions" :scope />
        </ViewerHeader>
        <ViewerSteps v-if="status.itemCount" :controls />
        <div class="vibe-viewer-bottom">
          <!-- The slide itself says what its section is doing. -->
          <ViewerStatus v-if="!isInUnloadedSection" :scope />
          <MediaBar v-if="active?.isPlayable" :playback />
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
      {{ announcement }}
    </div>
  </div>
</template>

<style src="./viewer.css"></style>
<style src="./slides/slides.css"></style>
<style src="./ui/controls.css"></style>
