<script setup lang="ts">
import { Images } from '@lucide/vue'
import type { VibeViewerItem } from 'vibe-canvas'
import { ref } from 'vue'

const MOST_SHOWN = 24

const props = defineProps<{ items: VibeViewerItem[]; draggedCount: number }>()
const emit = defineEmits<{ drop: []; empty: [] }>()
const isOver = ref(false)

function onDragOver(event: DragEvent) {
  isOver.value = props.draggedCount > 0
  if (isOver.value) event.preventDefault()
}

function onDrop() {
  isOver.value = false
  emit('drop')
}
</script>

<template>
  <div @dragover="onDragOver" @dragleave="isOver = false" @drop.prevent="onDrop">
    <button class="button opener" popovertarget="album" :aria-label="`Album of ${items.length}`">
      <Images /> <span class="name">Album</span>
      <span v-if="items.length" class="count">{{ items.length.toLocaleString('en') }}</span>
    </button>
    <div v-if="draggedCount" class="popover drop-zone" :class="{ over: isOver }">
      Drop here to add {{ draggedCount.toLocaleString('en') }} to the album
    </div>
  </div>
  <div id="album" class="popover" popover role="group" aria-label="Album">
    <p v-if="!items.length" class="hint">
      Select some tiles, then drag them here or add them from the bar below.
    </p>
    <template v-else>
      <ul>
        <li v-for="{ id, type, title, url, preview } in items.slice(0, MOST_SHOWN)" :key="id">
          <img v-if="type === 'image'" :src="preview?.url ?? url" :alt="title" loading="lazy" />
          <template v-else>{{ title }}</template>
        </li>
      </ul>
      <button class="button" @click="$emit('empty')">Empty the album</button>
    </template>
  </div>
</template>

<style scoped>
.count {
  padding: 0 6px;
  border-radius: 9px;
  background: var(--vibe-accent);
  color: var(--vibe-on-accent);
  font-size: 12px;
}

.opener {
  margin-right: 4px;
}

.drop-zone {
  position: fixed;
  z-index: 2;
  padding: 48px 32px;
  border: 2px dashed var(--vibe-accent);
  font-weight: 500;
}

.drop-zone.over {
  background: var(--vibe-accent);
  color: var(--vibe-on-accent);
}

#album:popover-open {
  display: grid;
  gap: 12px;
  width: 340px;
  padding: 16px;
}

ul {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  gap: 4px;
  margin: 0;
  padding: 0;
}

li {
  display: grid;
  place-items: center;
  aspect-ratio: 1;
  overflow: hidden;
  border-radius: 6px;
  background: var(--vibe-tile-background);
  font-size: 11px;
  text-align: center;
}

img {
  width: 100%;
  aspect-ratio: 1;
  object-fit: cover;
}

@media (width < 560px), (1000px <= width < 1100px) {
  .opener {
    position: relative;
    margin: 0;
    padding: 0;
    border-color: transparent;
    background: none;
  }

  .name {
    display: none;
  }

  .count {
    position: absolute;
    top: 0;
    right: 0;
    font-size: 10px;
  }
}
</style>
