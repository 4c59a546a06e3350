<script setup lang="ts">
// Everything pinned over the grid: the empty state, the status, the position and the app's footer.
import { computed, shallowRef, watch } from 'vue'
import { AppSlot } from '../AppSlot'
import { useVibe } from '../context'
import { useGrid } from '../grid/grid-context'
import type { VibeGridStatusSlotProps } from '../types'
import EmptyState from './EmptyState.vue'
import { watchFooter } from './footer'
import StatusBadge from './StatusBadge.vue'
import { useStatusMessage } from './use-status-message'

const { status, settings, labels, slot, timeline } = useVibe()
const { footerPx, isNearEnd } = useGrid()
const current = useStatusMessage()
const scope = computed((): VibeGridStatusSlotProps | null => {
  const { activeIndex, itemCount: total } = status
  return (
    current.value && { ...current.value, activeIndex, total, paginationDetail: settings.paginationDetail }
  )
})
// The end of the feed is news only to someone who is near it.
const showsBadge = computed(() => status.itemCount > 0 && (current.value?.kind !== 'end' || isNearEnd.value))

const position = computed(() =>
  labels.value.gridPosition(Math.min(status.activeIndex + 1, status.itemCount), status.itemCount),
)
// A pill that grows has moved, which counts as a layout shift. A new one in its place does not.
const badgeKey = computed(() =>
  slot('grid-status') ? '' : `${current.value?.message} ${status.fillCollectedCount}`,
)
const positionKey = computed(() => position.value.length + (settings.paginationDetail ?? ''))

const footer = shallowRef<HTMLElement>()
watch(footer, (element, _, onCleanup) => element && onCleanup(watchFooter(element, footerPx)))
</script>

<template>
  <div class="vibe-grid-status">
    <EmptyState surface="grid" />
    <component :is="timeline.StatusPart" v-if="timeline" />
    <div v-if="settings.showStatusBadges" class="vibe-status-row">
      <div :key="badgeKey" class="vibe-status-main">
        <AppSlot v-if="scope" name="grid-status" :scope="scope"><StatusBadge v-if="showsBadge" /></AppSlot>
      </div>
      <div v-if="status.itemCount" :key="positionKey" class="vibe-pill vibe-status-position">
        <bdi>{{ position }}</bdi>
        <span v-if="settings.paginationDetail" class="vibe-pill-detail">{{ settings.paginationDetail }}</span>
      </div>
    </div>
    <div v-if="slot('grid-footer')" ref="footer" class="vibe-grid-footer"><AppSlot name="grid-footer" /></div>
  </div>
</template>
