<script setup lang="ts">
import './timeline.css'
import { onMounted, shallowRef } from 'vue'
import type { SectionSource } from '../../feed/sources/sections/section-source'
import { useVibe } from '../context'
import TimelineScrubber from './TimelineScrubber.vue'
import { useNearSections } from './use-near-sections'

const props = defineProps<{ source: SectionSource }>()
const { settings, root } = useVibe()
const requestNow = useNearSections(props.source)

const pinnedLayer = shallowRef<Element | null>(null)
onMounted(() => {
  pinnedLayer.value = root.value!.querySelector(':scope > .vibe-grid > .vibe-grid-pinned')
})
</script>

<template>
  <Teleport v-if="settings.scrubber && pinnedLayer" :to="pinnedLayer"
    ><div class="vibe-scrubber-lane"><TimelineScrubber @release="requestNow" /></div
  ></Teleport>
</template>
