<script setup lang="ts">
import './prose.css'
import { computed, onMounted, useTemplateRef, watch } from 'vue'
import { useRoute } from 'vue-router'
import { contents, pages } from './manual'
import { MarkdownPage } from './MarkdownPage'

const props = defineProps<{ slug?: string }>()
const route = useRoute()
const article = useTemplateRef('article')
const page = computed(() => (props.slug ? pages.find(({ slug }) => slug === props.slug) : contents[0]))

/** The article scrolls, not the window, so the router cannot do this. */
function showAddress() {
  document
    .querySelector('.documentation [aria-current]')
    ?.scrollIntoView({ block: 'nearest', inline: 'center' })
  article.value!.scrollTop = 0
  article.value!.focus()
  if (route.hash) document.getElementById(route.hash.slice(1))?.scrollIntoView()
}
onMounted(showAddress)
watch(() => route.fullPath, showAddress, { flush: 'post' })
</script>

<template>
  <div class="documentation">
    <nav aria-label="Documentation">
      <RouterLink
        v-for="entry in contents"
        :key="entry.slug"
        :to="`/documentation/${entry.slug}`"
        :aria-current="entry === page ? 'page' : undefined"
      >
        {{ entry.title }}
      </RouterLink>
    </nav>
    <article ref="article" tabindex="0">
      <div :key="page?.slug" class="prose">
        <MarkdownPage v-if="page" :page />
        <h1 v-else>There is no page called “{{ slug }}”</h1>
      </div>
    </article>
  </div>
</template>

<style scoped>
.documentation {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  height: 100%;
}

nav {
  display: flex;
  gap: 2px;
  padding: 6px 8px;
  overflow: auto;
  border-bottom: 1px solid var(--vibe-border);
}

nav a {
  flex: none;
  align-content: center;
  box-sizing: border-box;
  min-height: var(--control-height);
  padding: 6px 12px;
  border-radius: 9px;
  color: var(--vibe-text-muted);
  text-decoration: none;
}

nav a:hover,
nav a[aria-current] {
  color: var(--vibe-text);
}

nav a[aria-current] {
  background: var(--vibe-tile-background);
}

article {
  padding: clamp(20px, 4vw, 44px) clamp(16px, 4vw, 56px) 80px;
  overflow: auto;
  outline: none;
  scroll-padding-top: 20px;
}

@media (width >= 900px) {
  .documentation {
    grid-template: minmax(0, 1fr) / 260px minmax(0, 1fr);
  }

  nav {
    flex-direction: column;
    padding: 20px 12px;
    border-right: 1px solid var(--vibe-border);
    border-bottom: 0;
  }
}
</style>
