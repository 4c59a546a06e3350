<script setup lang="ts">
import { ImageOff, RotateCw } from '../icons'
import { itemName, itemType } from '../../feed/item'
import type { VibeViewerItem } from '../../feed/types'
import type { Failure } from '../../render/pictures/failure'
import { AppSlot } from '../AppSlot'
import { useVibe } from '../context'

defineProps<{ item: VibeViewerItem; index: number; failure: Failure; focused: boolean }>()
const emit = defineEmits<{ retry: [] }>()
const { labels } = useVibe()
const retry = () => emit('retry')
</script>

<template>
  <div class="vibe-card" :data-failure="failure.kind">
    <AppSlot name="grid-item-error" :scope="{ item, index, kind: failure.kind, retry }">
      <template v-if="failure.kind === 'not-found'">
        <ImageOff />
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
          <RotateCw /><span>{{ labels.retry }}</span>
        </button>
      </template>
    </AppSlot>
  </div>
</template>

<style>
.vibe .vibe-card[data-failure] :where(a, button) {
  pointer-events: auto;
}

.vibe .vibe-card-text small {
  display: block;
  color: var(--_muted);
  font-size: 12px;
}

.vibe .vibe-card .vibe-button svg {
  flex: none;
  width: 16px;
  height: 16px;
}

@container (width < 130px) or (height < 110px) {
  .vibe .vibe-card[data-failure] .vibe-card-text,
  .vibe .vibe-card .vibe-button span {
    display: none;
  }

  .vibe .vibe-card .vibe-button {
    min-width: min(44px, 90cqmin);
    min-height: min(44px, 90cqmin);
    padding: 0;
  }
}
</style>
