<script setup lang="ts">
import type { Component } from 'vue'

defineProps<{ icon: Component; label: string }>()
</script>

<template>
  <button type="button" class="vibe-button vibe-icon-button" :aria-label="label" :title="label">
    <component :is="icon" :size="20" />
  </button>
</template>
