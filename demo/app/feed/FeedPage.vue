<script setup lang="ts">
import { computed, ref } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import { fetchJson } from '../fetch-json'
import FeedGrid from './FeedGrid.vue'
import FeedIntro from './FeedIntro.vue'
import OptionsMenu from './OptionsMenu.vue'
import { queryNumber } from './query-number'
import RenderReadout from './RenderReadout.vue'
import { generatedSource, serverSource } from './sources'
import type { Readout } from './use-readout'

const MOST_ITEMS = 1_000_000

const route = useRoute()
const router = useRouter()

/** The folder that the server shows, null for its generated feed, and undefined until it has said. */
const folder = ref<string | null>()
fetchJson<{ folder: string | null }>('/api/source').then(
  (reply) => (folder.value = reply.folder),
  // The feed fails for the same reason, and says so.
  () => (folder.value = null),
)

/** Zero stands for the server's feed. */
const itemCount = computed({
  get: () => (folder.value ? 0 : Math.min(queryNumber(route.query, 'items') ?? 0, MOST_ITEMS)),
  set: (count) => router.replace({ query: { ...route.query, items: count || undefined } }),
})
const originals = computed({
  get: () => route.query.originals === '1',
  set: (isOn) => router.replace({ query: { ...route.query, originals: isOn ? 1 : undefined } }),
})
const source = computed(() =>
  itemCount.value ? generatedSource(itemCount.value, originals.value) : serverSource(originals.value),
)

const autoScroll = ref(false)
const readout = ref<Readout>()
</script>

<template>
  <template v-if="folder !== undefined">
    <Teleport v-if="queryNumber(route.query, 'item') === undefined" to="#page-tools">
      <RenderReadout v-if="readout" :readout />
      <OptionsMenu
        v-model:item-count="itemCount"
        v-model:originals="originals"
        v-model:auto-scroll="autoScroll"
        :has-item-count="!folder"
        :readout
      />
    </Teleport>
    <h1 class="visually-hidden">{{ folder ?? 'Feed' }}</h1>
    <!-- Another source is another feed, with its own selection and removals. -->
    <FeedGrid :key="`${itemCount} ${originals}`" :source :folder :auto-scroll @readout="readout = $event">
      <FeedIntro :folder :item-count @million="itemCount = MOST_ITEMS" />
    </FeedGrid>
  </template>
</template>
