<script setup lang="ts">
import { File, Film, Image, Music } from './icons'
import { computed } from 'vue'
import { itemType } from '../feed/item'
import type { VibeViewerItem } from '../feed/types'
import { AppSlot } from './AppSlot'

const props = defineProps<{ item: VibeViewerItem }>()
const icons = { image: Image, video: Film, audio: Music, other: File }
const icon = computed(() => icons[itemType(props.item)])
</script>

<template>
  <span class="vibe-item-icon">
    <AppSlot name="item-icon" :scope="{ item, icon }"><component :is="icon" /></AppSlot>
  </span>
</template>
