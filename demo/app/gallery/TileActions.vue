<script setup lang="ts">
import { Check, Heart, Trash2 } from '@lucide/vue'
import type { VibeViewerItem } from 'vibe-canvas'

defineProps<{
  item: VibeViewerItem
  selected: boolean
  favourite: boolean
  revealed: boolean
  showsTitle: boolean
}>()
defineEmits<{ toggle: [event: MouseEvent]; favourite: []; remove: [] }>()
</script>

<template>
  <div class="tile-actions" :class="{ revealed }">
    <button :aria-label="`Select ${item.title}`" :aria-pressed="selected" @click="$emit('toggle', $event)">
      <Check />
    </button>
    <button :aria-label="`Remove ${item.title}`" @click="$emit('remove')"><Trash2 /></button>
    <button :aria-label="`Favourite ${item.title}`" :aria-pressed="favourite" @click="$emit('favourite')">
      <Heart />
    </button>
    <!-- The other kinds of tile have a label or a badge there. -->
    <span v-if="showsTitle && item.type === 'image'" aria-hidden="true">{{ item.title }}</span>
  </div>
</template>

<style scoped>
.tile-actions {
  position: absolute;
  inset: 0;
  display: flex;
  gap: 4px;
  padding: 7px;
  border-radius: inherit;
  overflow: hidden;
  color: #fff;
  container-type: size;
}

/* The active tile has an overlay too, which waits for the pointer or the focus. */
.tile-actions:not(.revealed) {
  opacity: 0;
}

button {
  display: grid;
  place-items: center;
  width: 30px;
  height: 30px;
  padding: 0;
  border: 0;
  border-radius: 50%;
  background: #000a;
  color: inherit;
  cursor: pointer;
  /* The overlay lets the pointer through to the tile, except where a child asks for it. */
  pointer-events: auto;
}

button:first-child {
  margin-inline-end: auto;
}

button:hover,
button[aria-pressed='true'] {
  background: var(--vibe-accent);
  color: var(--vibe-on-accent);
}

svg {
  width: 16px;
  height: 16px;
}

span {
  position: absolute;
  inset: auto 0 0;
  padding: 22px 10px 8px;
  overflow: hidden;
  background: linear-gradient(transparent, #000b);
  font-size: 13px;
  font-weight: 500;
  text-overflow: ellipsis;
  white-space: nowrap;
}

/* A small tile has no room for buttons beside the place to click. */
@container (width < 120px) or (height < 70px) {
  button,
  span {
    display: none;
  }
}

/* A finger has the long press and the selection bar, which are easier to hit. */
@media (hover: none) and (pointer: coarse) {
  .tile-actions {
    display: none;
  }
}
</style>
