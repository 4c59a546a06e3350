<script setup lang="ts">
import { Info, Trash2, Undo2 } from '@lucide/vue'

defineProps<{ canUndo: boolean }>()
defineEmits<{ remove: []; undo: [] }>()
const details = defineModel<boolean>('details', { required: true })
</script>

<template>
  <button v-if="canUndo" class="button icon" aria-label="Undo" title="Undo" @click="$emit('undo')">
    <Undo2 />
  </button>
  <button class="button icon" aria-label="Remove" title="Remove from view" @click="$emit('remove')">
    <Trash2 />
  </button>
  <button
    class="button icon"
    aria-label="Details"
    title="Details"
    :aria-pressed="details"
    @click="details = !details"
  >
    <Info />
  </button>
</template>

<style scoped>
/* Like the viewer's own buttons beside them. */
.button {
  --control-height: 44px;

  border-radius: 50%;
}

.button svg {
  width: 20px;
  height: 20px;
}
</style>
