<script setup lang="ts">
import './timeline.css'
import { onMounted, shallowRef } from 'vue'
import type { SectionSource } from '../../feed/sources/sections/section-source'
import { useVibe } from '../context'
import TimelineScrubber from './TimelineScrubber.vue'
import { useNearSections } from './use-near-sections'

const props = defineProps<{ source: SectionSource }>()
const { settings, root } = useVibe()
useNearSections(props.source)

const viewport = shallowRef<Element | null>(null)
onMounted(() => {
  viewport.value = root.value!.querySelector(':scope > .vibe-grid > .vibe-grid-pinned > .vibe-grid-viewport')
})
</script>

<template>
  <Teleport v-if="settings.scrubber && viewport" :to="viewport"><TimelineScrubber /></Teleport>
</template>
