<script setup lang="ts">
import { VibeLayout } from 'vibe-canvas'
import { ref, shallowRef } from 'vue'
import type { ArrayContestant } from '../array-edits'
import { useVibeContestant, type VibeContestantProps } from '../use-vibe-contestant'

const props = defineProps<VibeContestantProps & { isDeep?: boolean }>()
const items = props.isDeep ? ref(props.photos) : shallowRef(props.photos)
const { bindings, contestant } = useVibeContestant(props)

defineExpose<ArrayContestant>({
  ...contestant,
  show(photos) {
    items.value = photos
  },
})
</script>

<template>
  <VibeLayout ref="layout" v-bind="bindings" :items />
</template>
