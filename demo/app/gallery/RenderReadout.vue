<script setup lang="ts">
import { BACKEND_NAMES, frameRate, megabytes } from './format-readout'
import type { Readout } from './use-readout'

defineProps<{ readout: Readout }>()
</script>

<template>
  <p class="readout">
    <span
      class="rate"
      :class="{ moving: readout.framesPerSecond !== null }"
      title="Frame rate while scrolling"
    >
      {{ frameRate(readout.framesPerSecond) }}
    </span>
    <span class="wide" title="Texture memory">{{ megabytes(readout.textureBytes) }}</span>
    <span class="wide" title="Painted by">{{ BACKEND_NAMES[readout.backend] }}</span>
  </p>
</template>

<style scoped>
.readout {
  display: flex;
  gap: 16px;
  margin: 0 14px 0 0;
  color: var(--vibe-text-muted);
  font-size: 13px;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}

.rate::before {
  content: '';
  display: inline-block;
  width: 7px;
  height: 7px;
  margin: 0 3px 1px 0;
  border-radius: 50%;
  background: var(--vibe-border);
}

.moving::before {
  background: var(--vibe-accent);
}

/* The options repeat these. */
@media (width < 680px), (1000px <= width < 1200px) {
  .wide {
    display: none;
  }

  .readout {
    margin-right: 6px;
  }
}

/* The bar has no room for it beside its buttons. */
@media (width < 420px) {
  .readout {
    display: none;
  }
}
</style>
