<script setup lang="ts">
// Not a live region: StatusAnnouncer speaks for both surfaces.
import { computed } from 'vue'
import { useVibe } from '../context'
import { useStatusMessage } from './use-status-message'

const { status, labels, paging, settings } = useVibe()
const current = useStatusMessage()
const fillDetail = computed(() => {
  const { fillCollectedCount, fillTargetCount, fillDelayRemainingMs } = status
  if (fillCollectedCount === null) return ''
  const count = labels.value.fillCount(fillCollectedCount, fillTargetCount)
  if (!fillDelayRemainingMs || settings.deterministic) return count
  return `${count} · ${labels.value.fillCountdown(Math.ceil(fillDelayRemainingMs / 1000))}`
})
</script>

<template>
  <div v-if="current" class="vibe-pill" :data-vibe-status="current.kind">
    <span v-if="current.loading && !settings.deterministic" class="vibe-pill-spinner" />
    <span class="vibe-pill-text">{{ current.message }}</span>
    <span v-if="fillDetail" class="vibe-pill-detail">{{ fillDetail }}</span>
    <button
      v-if="current.kind === 'failed'"
      type="button"
      class="vibe-button"
      :disabled="status.pageLoadingLocked"
      @click="paging.retry()"
    >
      {{ labels.retry }}
    </button>
  </div>
</template>

<style src="./status.css"></style>
