<script setup lang="ts">
// What a surface shows while the feed has no items: progress, a failure, or that there are none.
import { ImageOff } from '../icons'
import { computed } from 'vue'
import { AppSlot } from '../AppSlot'
import { useVibe } from '../context'
import type { VibeEmptyStateSlotProps } from '../types'
import StatusBadge from './StatusBadge.vue'

const props = defineProps<{ surface: VibeEmptyStateSlotProps['surface'] }>()
const { status, settings, labels, slot } = useVibe()
const scope = computed((): VibeEmptyStateSlotProps | null => {
  const mode = settings.emptyStateMode
  if (mode === 'hidden' || status.phase !== 'idle') return null
  return { mode, surface: props.surface, message: labels.value.empty, loading: false, total: 0 }
})
const showsBadge = computed(
  () =>
    status.phase === 'failed' ||
    (settings.showStatusBadges && !(props.surface === 'grid' && slot('grid-status'))),
)
</script>

<template>
  <div v-if="!status.itemCount" class="vibe-empty" :data-mode="scope?.mode">
    <AppSlot v-if="scope" name="empty-state" :scope="scope">
      <div v-if="scope.mode === 'badge'" class="vibe-pill">{{ scope.message }}</div>
      <template v-else><ImageOff :size="32" :stroke-width="1.5" />{{ scope.message }}</template>
    </AppSlot>
    <StatusBadge v-else-if="showsBadge" />
  </div>
</template>
