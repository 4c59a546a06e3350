<script setup lang="ts">
import type { VibeViewerItem } from 'vibe-canvas'
import { sizeOf } from './describe-item'

defineProps<{ item: VibeViewerItem }>()
</script>

<template>
  <p>
    {{ item.title }}<br /><small>{{ sizeOf(item) ?? item.type }}</small>
  </p>
</template>

<style scoped>
p {
  margin: 6px 2px 0;
  overflow: hidden;
  font-size: 13px;
  line-height: 16px;
  text-overflow: ellipsis;
  white-space: nowrap;
}

small {
  color: var(--vibe-text-muted);
  font-size: 12px;
}
</style>
