<script setup lang="ts">
import { Pause, Volume2, VolumeX } from '@lucide/vue'
import { computed, ref } from 'vue'
import { useVibe } from '../../context'
import { Play } from '../../icons'
import { formatClock } from '../media/clock'
import type { Playback } from '../media/use-playback'
import { clamp } from '../motion'
import { useWindowListener } from '../surroundings/use-window-listener'
import IconButton from './IconButton.vue'

const SEEK_KEY_SECONDS = 5

const props = defineProps<{ playback: Playback }>()
const { labels, settings } = useVibe()
const { state, sound, canSetVolume, play, pause, seek, setVolume, togglePlay, toggleMute } = props.playback

/** Where the thumb is being held, which the element's own time must not override. */
const heldSeconds = ref<number | null>(null)
const seconds = computed(() => heldSeconds.value ?? state.seconds)
const elapsedText = computed(() => formatClock(seconds.value))
const durationText = computed(() => formatClock(state.duration))
const volume = computed(() => (sound.muted ? 0 : sound.volume))
const valueOf = (event: Event) => (event.target as HTMLInputElement).valueAsNumber
const share = (value: number) => (state.duration ? value / state.duration : 0)
let resumes = false

function grab(): void {
  heldSeconds.value = state.seconds
  resumes = !state.paused
  pause()
}

function letGo(): void {
  if (heldSeconds.value === null) return
  heldSeconds.value = null
  // Playing from the very end would start over, instead of ending.
  if (resumes && !state.ended) void play()
}
useWindowListener('pointerup', letGo, true)
useWindowListener('pointercancel', letGo, true)

function onSeekInput(event: Event): void {
  if (heldSeconds.value !== null) heldSeconds.value = valueOf(event)
  seek(valueOf(event))
}

function onSeekKey(event: KeyboardEvent): void {
  const sign = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 }[event.key]
  if (!sign || event.altKey || event.metaKey) return
  event.preventDefault()
  seek(clamp(state.seconds + sign * Math.min(SEEK_KEY_SECONDS, state.duration / 10), 0, state.duration))
}
</script>

<template>
  <button v-if="sound.blocked" type="button" class="vibe-button vibe-unmute" @click="toggleMute">
    <VolumeX :size="18" />{{ labels.soundBlocked }}
  </button>
  <div class="vibe-media-bar" dir="ltr">
    <IconButton
      :icon="state.paused ? Play : Pause"
      :label="state.paused ? labels.play : labels.pause"
      @click="togglePlay"
    />
    <input
      class="vibe-slider"
      type="range"
      step="any"
      :max="state.duration"
      :value="seconds"
      :disabled="!state.duration"
      :aria-label="labels.seek"
      :aria-valuetext="labels.seekPosition(elapsedText, durationText)"
      :style="{
        '--_filled': share(seconds),
        '--_buffered': settings.deterministic ? 0 : share(state.bufferedSeconds),
      }"
      @pointerdown.left="grab"
      @input="onSeekInput"
      @keydown="onSeekKey"
    />
    <span class="vibe-clock">{{ elapsedText }} / {{ durationText }}</span>
    <IconButton
      :icon="sound.muted ? VolumeX : Volume2"
      :label="sound.muted ? labels.unmute : labels.mute"
      @click="toggleMute"
    />
    <input
      v-if="canSetVolume"
      class="vibe-slider vibe-volume"
      type="range"
      max="1"
      step="0.05"
      :value="volume"
      :aria-label="labels.volume"
      :style="{ '--_filled': volume }"
      @input="setVolume(valueOf($event))"
    />
  </div>
</template>
