<script setup lang="ts">
import type { VibeViewerItem } from 'vibe-canvas'
import { computed, shallowRef, useTemplateRef, watch } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import GalleryIntro from '../gallery/GalleryIntro.vue'
import GalleryView from '../gallery/GalleryView.vue'
import { SCENE_SHEET_URL, scenePreviewUrl } from '../gallery/picture-urls'
import { viewOptions } from '../gallery/view-options'
import ChoiceField from '../ui/ChoiceField.vue'
import SwitchField from '../ui/SwitchField.vue'
import { cursorOf, makeItems, PAGE_SIZE, positionOf, resolvePage } from './sources'

const MOST_ITEMS = 1_000_000
const ITEM_COUNTS = { Endless: 0, '1,000': 1e3, '100,000': 1e5, '1,000,000': MOST_ITEMS }
const ITEMS_PER_ROLL = 72

const route = useRoute()
const router = useRouter()
const view = useTemplateRef('gallery')

/** Zero stands for the server's endless feed. */
const itemCount = computed({
  get: () => Math.min(Number(/^\d+$/.exec(String(route.query.items))), MOST_ITEMS),
  set: (count) => router.replace({ query: { ...route.query, items: count || undefined } }),
})
const headline = computed(() =>
  itemCount.value
    ? `${itemCount.value.toLocaleString('en')} items, one grid`
    : 'An endless feed on one canvas',
)

const items = shallowRef<VibeViewerItem[]>()
watch(
  itemCount,
  async (count) => {
    items.value = undefined
    items.value = await makeItems(count)
  },
  { immediate: true },
)

/** A link to an item starts the feed at that item's page, and the counters include the pages before it. */
const skippedCount = computed(() => {
  const cursor = view.value?.vibe?.status.previousCursor
  return cursor ? Number(cursor) + PAGE_SIZE : 0
})

const endless = { resolve: resolvePage, pageSize: PAGE_SIZE, initialCursor: cursorOf(route.query.item) }
const rollOf = ({ id }: VibeViewerItem) => `Roll ${Math.floor(positionOf(id) / ITEMS_PER_ROLL) + 1}`

const showsOriginals = shallowRef(false)
const originalUrl = ({ type, url, preview }: VibeViewerItem) =>
  type === 'image' ? url : (preview?.url ?? url)
</script>

<template>
  <h1 class="visually-hidden">Feed</h1>
  <!-- Paging and a list are two feeds, each with its own selection and removals. -->
  <GalleryView
    :key="Number(itemCount > 0)"
    ref="gallery"
    v-bind="itemCount ? { items } : endless"
    :preview-url="showsOriginals ? originalUrl : scenePreviewUrl"
    :sheet-url="showsOriginals ? undefined : SCENE_SHEET_URL"
    :section-of="viewOptions.sections ? rollOf : undefined"
    :skipped-count
  >
    <GalleryIntro :headline>
      <button v-if="!itemCount" class="button primary" @click="itemCount = MOST_ITEMS">
        Try a million items
      </button>
    </GalleryIntro>
    <template #options>
      <ChoiceField v-model="itemCount" class="item-counts" label="Items" :choices="ITEM_COUNTS" />
      <SwitchField v-model="showsOriginals" label="Originals as previews" />
      <SwitchField v-model="viewOptions.sections" label="Sections" />
    </template>
  </GalleryView>
</template>

<style scoped>
.item-counts {
  margin-bottom: 14px;
}
</style>
