<script setup lang="ts">
import { computed, onActivated, onDeactivated, onMounted, reactive, ref, watch } from 'vue'
import { useVibe } from '../context'
import { useLazyViewer } from './lazy-viewer'
import type { Sound } from './media/use-playback'
import { useWindowListener } from './use-window-listener'

const { status, viewer, viewerForced, motionless, closeViewer } = useVibe()
const OpenViewer = useLazyViewer()
const sound = reactive<Sound>({ volume: 1, muted: false, blocked: false })
const open = computed(() => status.surfaceMode === 'fullscreen')
/** True from closing until the picture is back on its tile. */
const lingering = ref(false)
/** Whether someone opened the viewer, as opposed to its being there from the start or being forced. */
const opened = ref(false)
let mounted = false
onMounted(() => (mounted = true))

watch(open, (isOpen) => {
  opened.value = mounted && isOpen && !viewerForced.value
  lingering.value = !isOpen && !motionless.value && viewer.value !== null
})

// The viewer's keys come with its code, but the way out cannot wait for that.
useWindowListener('keydown', ({ key, target, defaultPrevented }) => {
  if (key !== 'Escape' || defaultPrevented || !opened.value || viewer.value) return
  if (target === document.body || (target as Element).closest?.('.vibe')) closeViewer()
})

// Under <KeepAlive> nothing may play, load or listen.
const awake = ref(true)
onActivated(() => (awake.value = true))
onDeactivated(() => (awake.value = opened.value = lingering.value = false))
</script>

<template>
  <OpenViewer v-if="awake && (open || lingering)" :sound :opened :closing="!open" @closed="lingering = false">
    <slot />
  </OpenViewer>
</template>

<style src="./viewer.css"></style>
<style src="./slides/slides.css"></style>
<style src="./ui/controls.css"></style>
