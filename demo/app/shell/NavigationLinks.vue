<script setup lang="ts">
import { useRoute } from 'vue-router'

const LINKS = {
  '/feed': 'Feed',
  '/timeline': 'Timeline',
  '/demo/feed-behavior': 'Behaviour',
  '/debug/fake-server': 'Fake server',
  '/benchmark': 'Benchmark',
  '/documentation': 'Documentation',
}

const route = useRoute()
const isCurrent = (path: string) => route.path === path || route.path.startsWith(`${path}/`)
</script>

<template>
  <nav aria-label="Demo">
    <RouterLink
      v-for="(label, path) in LINKS"
      :key="path"
      :to="path"
      :aria-current="isCurrent(path) ? 'page' : undefined"
    >
      {{ label }}
    </RouterLink>
  </nav>
</template>

<style scoped>
a {
  display: flex;
  align-items: center;
  height: var(--control-height);
  padding: 0 12px;
  border-radius: 9px;
  color: var(--vibe-text-muted);
  font-weight: 500;
  text-decoration: none;
  white-space: nowrap;
}

a:hover,
a[aria-current] {
  color: var(--vibe-text);
}

a[aria-current] {
  background: var(--vibe-tile-background);
}
</style>
