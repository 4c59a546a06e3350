<script setup lang="ts">
import { useVibe } from '../context'

const { status } = useVibe()
</script>

<template>
  <div v-if="status.surfaceMode === 'fullscreen'" class="vibe-viewer">
    <slot v-if="status.itemCount === 0" />
  </div>
</template>
