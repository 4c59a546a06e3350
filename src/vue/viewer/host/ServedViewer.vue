<script setup lang="ts">
// The server's HTML, which stands until the viewer's code has come and is then replaced. Hydrating it so late would
// mismatch: by then a phone has forced the viewer, or a page has loaded. The browser renders no children here, so
// it leaves the server's as they are.
import { defineAsyncComponent, inject, ssrContextKey } from 'vue'
import { viewerCode } from '../lazy-viewer'

const loadViewer = () => viewerCode.load().then(() => viewerCode.code?.default ?? (() => null))
const Viewer = inject(ssrContextKey, null) && defineAsyncComponent(loadViewer)
</script>

<template>
  <div v-if="Viewer" class="vibe-viewer-served" tabindex="-1"><slot :component="Viewer" /></div>
  <div v-else class="vibe-viewer-served" tabindex="-1" />
</template>
