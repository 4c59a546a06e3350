<script setup lang="ts">
// Says how far a selection is that waits for sections, and that it lacks those that failed.
import { computed } from 'vue'
import type { AwaitedPart } from '../../../feed/selection/choice'
import { useVibe } from '../../context'
import { useGrid } from '../grid-context'

const { labels, paging, settings, timeline } = useVibe()
const { selection, focus, tabStopIndex } = useGrid()

function countOf(parts: readonly AwaitedPart[]): number {
  // Two choices can wait for the same section.
  const counts = new Map<string, number>()
  for (const { key, count } of parts) counts.set(key, Math.max(count, counts.get(key) ?? 0))
  return [...counts.values()].reduce((sum, count) => sum + count, 0)
}

const selectedCount = computed(() => selection.ids.value?.size ?? 0)
const awaitedCount = computed(() => countOf(selection.awaited.value))
const hasFailed = computed(() => selection.awaited.value.every(({ key }) => timeline.value?.failureOf(key)))

/** The button is about to go, and would drop the focus out of the grid. */
function answer(action: () => void) {
  void focus(tabStopIndex.value)
  action()
}
</script>

<template>
  <div
    v-if="awaitedCount > 0"
    class="vibe-pill vibe-selection-status"
    :data-vibe-selection="hasFailed ? 'failed' : 'loading'"
  >
    <template v-if="hasFailed">
      <span class="vibe-pill-text" role="alert">{{ labels.selectionIncomplete(awaitedCount) }}</span>
      <button type="button" class="vibe-button" @click="answer(paging.retry)">{{ labels.retry }}</button>
    </template>
    <template v-else>
      <span v-if="!settings.deterministic" class="vibe-pill-spinner" />
      <span class="vibe-pill-text">{{ labels.selecting(selectedCount, selectedCount + awaitedCount) }}</span>
    </template>
    <button type="button" class="vibe-button" @click="answer(() => selection.model.callOff())">
      {{ labels.stopSelecting }}
    </button>
  </div>
</template>

<style>
.vibe .vibe-pill.vibe-selection-status {
  align-self: center;
  max-width: calc(100% - 24px);
  padding-inline: 20px 6px;
  border-radius: 29px;
}

.vibe [data-vibe-selection='failed'] > .vibe-pill-text {
  color: var(--_danger);
}

/* It would say the same with fewer words. */
.vibe .vibe-selection-status ~ * [data-vibe-status='loading-more'] {
  display: none;
}
</style>
