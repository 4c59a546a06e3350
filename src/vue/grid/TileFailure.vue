<script setup lang="ts">
import { ImageOff, RotateCw } from '@lucide/vue'
import { itemName, itemType } from '../../feed/item'
import type { VibeViewerItem } from '../../feed/types'
import type { Failure } from '../../render/pictures/failure'
import { useVibe } from '../context'

defineProps<{ item: VibeViewerItem; failure: Failure; focused: boolean }>()
const emit = defineEmits<{ retry: [] }>()
const { labels } = useVibe()

function retry({ currentTarget: button }: Event) {
  // The button is about to go, so the focus returns to its tile.
  const plane = button === document.activeElement ? (button as Element).closest('.vibe-plane') : null
  plane?.querySelector<HTMLElement>('.vibe-list [tabindex="0"]')?.focus({ preventScroll: true })
  emit('retry')
}
</script>

<template>
  <div class="vibe-card" :data-failure="failure.kind">
    <template v-if="failure.kind === 'not-found'">
      <ImageOff aria-hidden="true" />
      <span class="vibe-card-text">{{ labels.assetNotFound }}</span>
    </template>
    <template v-else>
      <span class="vibe-card-text"
        >{{ labels.assetFailed }}<small>{{ labels.failureReason(failure.reason) }}</small></span
      >
      <!-- Reached by Tab from its own tile only, so that the grid stays one tab stop. -->
      <button
        type="button"
        class="vibe-button"
        :tabindex="focused ? 0 : -1"
        :aria-label="labels.retryItem(itemName(item) || labels[itemType(item)])"
        :title="labels.failureReason(failure.reason)"
        @click="retry"
      >
        <RotateCw aria-hidden="true" /><span>{{ labels.retry }}</span>
      </button>
    </template>
  </div>
</template>
