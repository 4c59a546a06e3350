<script setup lang="ts">
import { ExternalLink } from '@lucide/vue'
import type { VibeViewerItem } from 'vibe-canvas'
import FactList from '../ui/FactList.vue'
import { dateOf, originalOf, sizeOf } from './describe-item'

defineProps<{ item: VibeViewerItem }>()
</script>

<template>
  <div class="details">
    <h2>{{ item.title }}</h2>
    <FactList :facts="{ Type: item.type, Size: sizeOf(item), Taken: dateOf(item), Id: item.id }" />
    <a v-if="originalOf(item)" class="button" :href="originalOf(item)" target="_blank">
      <ExternalLink /> Open the original
    </a>
  </div>
</template>

<style scoped>
.details {
  display: grid;
  gap: 16px;
  padding: 20px;
}

h2 {
  margin: 0;
  font-size: 18px;
  letter-spacing: -0.01em;
  overflow-wrap: anywhere;
}
</style>
