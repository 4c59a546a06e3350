<script setup lang="ts">
import { hasRoomyTiles, USUAL_TILE_PX, viewOptions, WALL_TILE_PX } from './view-options'

defineProps<{ headline: string }>()

function toggleWall() {
  viewOptions.columnWidth = hasRoomyTiles.value ? WALL_TILE_PX : USUAL_TILE_PX
}
</script>

<template>
  <div class="intro">
    <div>
      <h2>{{ headline }}</h2>
      <p class="for-mouse">
        Click to open, <kbd>Ctrl</kbd> + wheel to zoom, drag or <kbd>Space</kbd> to select. Drag a selection
        to the album.
      </p>
      <p class="for-touch">Tap to open, pinch to zoom, hold to select.</p>
    </div>
    <div class="button-row">
      <button class="button" @click="toggleWall">
        {{ hasRoomyTiles ? 'See the wall' : 'Leave the wall' }}
      </button>
      <slot />
    </div>
  </div>
</template>

<style scoped>
.intro {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: space-between;
  gap: 12px 24px;
  padding: clamp(16px, 2.4vw, 28px) 14px clamp(10px, 1.4vw, 16px);
}

h2 {
  margin: 0;
  font-size: clamp(21px, 2.4vw, 28px);
  font-weight: 650;
  letter-spacing: -0.025em;
  line-height: 32px;
  overflow-wrap: anywhere;
}

p {
  margin: 6px 0 0;
  color: var(--vibe-text-muted);
}

kbd {
  padding: 1px 5px;
  border: 1px solid var(--vibe-border);
  border-radius: 5px;
  font: inherit;
  font-size: 12px;
}

@media (pointer: coarse) {
  .for-mouse {
    display: none;
  }
}

@media not (pointer: coarse) {
  .for-touch {
    display: none;
  }
}
</style>
