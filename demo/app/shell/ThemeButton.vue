<script setup lang="ts">
import { Moon, Sun } from '@lucide/vue'
import { computed, ref, watchEffect } from 'vue'

const STORAGE_KEY = 'vibe-demo-theme'

const systemTheme = matchMedia('(prefers-color-scheme: light)').matches ? 'light' : 'dark'
const theme = ref(localStorage.getItem(STORAGE_KEY) ?? systemTheme)
const otherTheme = computed(() => (theme.value === 'dark' ? 'light' : 'dark'))
const label = computed(() => `Use the ${otherTheme.value} theme`)
watchEffect(() => {
  document.documentElement.dataset.theme = theme.value
})

function toggle() {
  theme.value = otherTheme.value
  localStorage.setItem(STORAGE_KEY, theme.value)
}
</script>

<template>
  <button class="button quiet icon" :aria-label="label" :title="label" @click="toggle">
    <component :is="theme === 'dark' ? Sun : Moon" />
  </button>
</template>
