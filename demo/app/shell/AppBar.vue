<script setup lang="ts">
import { Menu } from '@lucide/vue'
import { useTemplateRef } from 'vue'
import NavigationLinks from './NavigationLinks.vue'
import ThemeButton from './ThemeButton.vue'

const menu = useTemplateRef('menu')
</script>

<template>
  <header class="app-bar">
    <RouterLink to="/" class="brand">
      <img src="./logo.svg" alt="" width="22" height="22" />
      vibe-canvas
    </RouterLink>
    <NavigationLinks class="links" />
    <!-- A page teleports its own tools here. -->
    <div id="page-tools" />
    <ThemeButton />
    <button class="button quiet icon menu-button" popovertarget="menu" aria-label="Menu"><Menu /></button>
    <div id="menu" ref="menu" class="popover" popover>
      <NavigationLinks @click="menu?.hidePopover()" />
    </div>
  </header>
</template>

<style scoped>
.app-bar,
.brand,
.links,
#page-tools {
  display: flex;
  align-items: center;
  gap: 2px;
}

.app-bar {
  box-sizing: border-box;
  height: var(--bar-height);
  padding: 0 8px 0 14px;
  border-bottom: 1px solid var(--vibe-border);
}

.brand {
  gap: 9px;
  height: var(--control-height);
  color: inherit;
  font-size: 15px;
  font-weight: 650;
  letter-spacing: -0.01em;
  text-decoration: none;
  white-space: nowrap;
}

.links {
  margin-left: 22px;
}

#page-tools {
  margin-left: auto;
}

#menu {
  width: 220px;
  padding: 6px;
}

@media (width < 1000px) {
  .links {
    display: none;
  }
}

@media (width >= 1000px) {
  .menu-button {
    display: none;
  }
}
</style>
