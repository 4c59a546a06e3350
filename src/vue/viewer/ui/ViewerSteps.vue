<script setup lang="ts">
import { ChevronDown } from '@lucide/vue'
import { useVibe } from '../../context'
import type { Controls } from '../gestures/controls'
import IconButton from './IconButton.vue'

const props = defineProps<{ controls: Controls }>()
const { status, labels } = useVibe()

function leadsAnywhere(direction: number): boolean {
  return props.controls.canStep(direction) || (direction > 0 ? status.hasNextPage : status.hasPreviousPage)
}
</script>

<template>
  <div class="vibe-steps">
    <IconButton
      v-for="direction in [-1, 1]"
      :key="direction"
      :icon="ChevronDown"
      :label="direction > 0 ? labels.nextItem : labels.previousItem"
      :aria-disabled="!leadsAnywhere(direction)"
      @click="controls.step(direction)"
    />
  </div>
</template>
