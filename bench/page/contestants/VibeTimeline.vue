<script setup lang="ts">
import { VibeLayout } from 'vibe-canvas'
import { SECTION_LENGTH, type Photo } from '../photos'
import { useVibeContestant, type VibeContestantProps } from '../use-vibe-contestant'

const props = defineProps<VibeContestantProps & { sectionCount: number; origin: string }>()
const { bindings, contestant } = useVibeContestant(props)

const sections = Array.from({ length: props.sectionCount }, (_, n) => ({
  key: String(n),
  label: `Day ${n + 1}`,
  count: SECTION_LENGTH,
}))

const loadedKeys = new Set<string>()
let inView = { start: 0, end: 1 }

async function resolveSection({ key, signal }: { key: string; signal?: AbortSignal }) {
  const reply = await fetch(`${props.origin}/section/${key}.json`, { signal })
  const items = (await reply.json()) as Photo[]
  loadedKeys.add(key)
  return { items }
}

function onRange(range: typeof inView) {
  inView = range
}

/** A tile of an unloaded section waits for no picture yet, so the library does not count it. */
function pendingShare() {
  const share = contestant.pendingShare()
  const isLoaded = (index: number) => loadedKeys.has(String(Math.floor(index / SECTION_LENGTH)))
  return isLoaded(inView.start) && isLoaded(inView.end - 1) ? share : 1
}

defineExpose({ ...contestant, pendingShare })
</script>

<template>
  <VibeLayout
    ref="layout"
    v-bind="bindings"
    :sections
    :resolve-section
    scrubber
    @visible-range-change="onRange"
  />
</template>
