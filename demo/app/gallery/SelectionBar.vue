<script setup lang="ts">
import { Heart, Images, Trash2, Undo2, X } from '@lucide/vue'
import { ref, watch } from 'vue'

const props = defineProps<{ selectedCount: number; removedCount: number }>()
defineEmits<{ favourite: []; album: []; remove: []; clear: []; undo: [] }>()

const isDismissed = ref(false)
watch(
  () => props.removedCount,
  () => {
    isDismissed.value = false
  },
)
</script>

<template>
  <!-- Always there, or a screen reader would miss the first change. -->
  <div role="status">
    <div v-if="selectedCount" class="bar">
      <span>{{ selectedCount.toLocaleString('en') }} selected</span>
      <button class="button quiet icon" aria-label="Favourite" title="Favourite" @click="$emit('favourite')">
        <Heart />
      </button>
      <button
        class="button quiet icon"
        aria-label="Add to the album"
        title="Add to the album"
        @click="$emit('album')"
      >
        <Images />
      </button>
      <button class="button primary" aria-label="Remove" @click="$emit('remove')">
        <Trash2 /> <span class="name">Remove</span>
      </button>
      <button class="button quiet icon" aria-label="Clear the selection" @click="$emit('clear')">
        <X />
      </button>
    </div>
    <div v-else-if="removedCount && !isDismissed" class="bar">
      <span>{{ removedCount.toLocaleString('en') }} removed from view</span>
      <button class="button" @click="$emit('undo')"><Undo2 /> Undo</button>
      <button class="button quiet icon" aria-label="Dismiss" @click="isDismissed = true"><X /></button>
    </div>
  </div>
</template>

<style scoped>
.bar {
  display: flex;
  align-items: center;
  gap: 4px;
  padding: 6px;
  border: 1px solid var(--vibe-border);
  border-radius: 14px;
  background: var(--vibe-surface);
  box-shadow: var(--shadow);
}

.bar > span {
  padding: 0 10px;
  font-variant-numeric: tabular-nums;
}

@media (width < 480px) {
  .bar {
    gap: 0;
  }

  .name {
    display: none;
  }
}
</style>
