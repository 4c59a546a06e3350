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

async function resolveSection({ key, signal }: { key: string; signal?: AbortSignal }) {
  const reply = await fetch(`${props.origin}/section/${key}.json`, { signal })
  return { items: (await reply.json()) as Photo[] }
}

defineExpose(contestant)
</script>

<template>
  <VibeLayout ref="layout" v-bind="bindings" :sections :resolve-section scrubber />
</template>
