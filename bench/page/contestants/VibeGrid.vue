<script setup lang="ts">
import { VibeLayout } from 'vibe-canvas'
import { useVibeContestant, type VibeContestantProps } from '../use-vibe-contestant'

const props = defineProps<VibeContestantProps>()
const initialState = { items: props.photos, cursor: null }
const { bindings, contestant } = useVibeContestant(props)
defineExpose(contestant)
</script>

<template>
  <VibeLayout ref="layout" v-bind="bindings" :initial-state />
</template>
