<script setup lang="ts">
import { useVibe } from '../context'

defineProps<{ label: string; reason: string }>()
const emit = defineEmits<{ retry: [] }>()
const { labels } = useVibe()

function retry({ currentTarget }: MouseEvent) {
  // The button is about to go, and would drop the focus out of the grid.
  const scroller = (currentTarget as HTMLElement).closest<HTMLElement>('[data-vibe-scroller]')
  scroller?.focus({ preventScroll: true })
  emit('retry')
}
</script>

<template>
  <div class="vibe-section-failure" data-vibe-section-failure>
    <span role="alert" dir="auto">{{ labels.loadFailed(reason) }}</span>
    <button type="button" class="vibe-button" :aria-label="labels.retrySection(label)" @click.stop="retry">
      {{ labels.retry }}
    </button>
  </div>
</template>
