<script setup lang="ts">
import { computed } from 'vue'
import { useVibe } from '../context'
import { useStatusMessage } from './use-status-message'

const { status, settings, labels } = useVibe()
const current = useStatusMessage()
const text = computed(
  () =>
    current.value?.message ??
    (status.itemCount || settings.emptyStateMode === 'hidden' ? '' : labels.value.empty),
)
</script>

<template>
  <div class="vibe-visually-hidden" role="status" aria-live="polite">{{ text }}</div>
</template>
