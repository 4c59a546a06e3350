<script setup lang="ts">
import { computed } from 'vue'
import { describeProgress, type Progress } from '../../../media-server/shared/timeline'

const { progress } = defineProps<{ progress: Progress }>()
/** The bar is indeterminate while the total is still growing. */
const extent = computed(() =>
  progress.task === 'listing' ? {} : { value: progress.done, max: progress.total },
)
</script>

<template>
  <label>
    {{ describeProgress(progress) }}
    <progress :key="progress.task" v-bind="extent" />
  </label>
</template>

<style scoped>
label {
  display: grid;
  gap: 2px;
  font-variant-numeric: tabular-nums;
  pointer-events: none;
}

progress {
  width: 100%;
}
</style>
