<script setup lang="ts">
import { VibeLayout, type VibeResolveParams, type VibeResolveResult } from 'vibe-canvas'

// The page's own query goes on to the feed, so that `?originals=1` and the like work from the address bar.
async function resolve({ cursor, pageSize, signal }: VibeResolveParams): Promise<VibeResolveResult> {
  const pageQuery = Object.fromEntries(new URLSearchParams(location.search))
  const query = new URLSearchParams({
    mixed: '1',
    ...pageQuery,
    cursor: cursor ?? '',
    pageSize: String(pageSize),
  })
  const response = await fetch(`/api/feed?${query}`, { signal })
  if (!response.ok) throw new Error(await response.text())
  return response.json()
}
</script>

<template>
  <VibeLayout :resolve="resolve" :page-size="50" :tile-radius="10" mobile-surface="list" natural-size />
</template>

<style>
html,
body,
#app {
  height: 100%;
  margin: 0;
}
</style>
