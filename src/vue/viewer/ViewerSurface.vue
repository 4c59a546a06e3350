<script setup lang="ts">
import { computed, onActivated, onDeactivated, onMounted, reactive, ref, watch } from 'vue'
import { useVibe } from '../context'
import { useLazyViewer } from './lazy-viewer'
import type { Sound } from './media/use-playback'
import ViewerStandIn from './ViewerStandIn.vue'

const { status, viewer, viewerForced, motionless, sought } = useVibe()
const sound = reactive<Sound>({ volume: 1, muted: false, blocked: false })
const open = computed(() => status.surfaceMode === 'fullscreen')
/** True from closing until the picture is back on its tile. */
const lingering = ref(false)
/** Whether someone opened the viewer, as opposed to its being there from the start or being forced. */
const opened = ref(false)
const { Viewer, hasFailed } = useLazyViewer(() => open.value)
let mounted = false
onMounted(() => {
  mounted = true
})

watch(open, (isOpen) => {
  opened.value = mounted && isOpen && !viewerForced.value
  lingering.value = !isOpen && !motionless.value && viewer.value !== null
})

// Under <KeepAlive> nothing may play, load or listen.
const awake = ref(true)
onActivated(() => {
  awake.value = true
})
onDeactivated(() => {
  awake.value = false
  opened.value = false
  lingering.value = false
})
</script>

<template>
  <ViewerStandIn v-if="awake && open && (sought || !Viewer)" :has-failed :opened />
  <component
    :is="Viewer"
    v-else-if="awake && (open || lingering) && Viewer"
    :sound
    :opened
    :closing="!open"
    @closed="lingering = false"
  >
    <slot />
  </component>
</template>

<style src="./cover.css"></style>
