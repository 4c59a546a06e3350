<script setup lang="ts">
// Each marked line must be an error: vue-tsc fails on a mark that has none.
import { VibeLayout as Imported, type VibeHandle, type VibeViewerItem } from 'vibe-canvas'
import { h, ref } from 'vue'

const layout = ref<InstanceType<typeof Imported>>()
const handle: VibeHandle = layout.value!
const text = ref('')
const takeText = (value: string) => value

handle.scrollToIndex(3, { align: 'center' })
// @ts-expect-error: no such alignment
handle.scrollToIndex(3, { align: 'middle' })
// @ts-expect-error: ids, not items
layout.value?.remove({} as VibeViewerItem)
// @ts-expect-error: no such method
layout.value?.refresh()
// @ts-expect-error: the status is read-only
handle.status.itemCount = 0
// @ts-expect-error: no such renderer
h(Imported, { renderer: 'svg' })
</script>

<template>
  <!-- @vue-expect-error -->
  <Imported page-size="many" />
  <!-- @vue-expect-error -->
  <VibeLayout renderer="svg" />
  <!-- @vue-expect-error -->
  <VibeLayout :no-such-prop="1" />
  <!-- @vue-expect-error -->
  <VibeLayout :resolve="async () => ({ items: [{ id: 'no url' }], nextPage: null })" />
  <!-- @vue-expect-error -->
  <VibeLayout :labels="{ noSuchLabel: '' }" />
  <!-- @vue-expect-error -->
  <VibeLayout v-model:active-index="text" />
  <!-- @vue-expect-error -->
  <VibeLayout @item-click="takeText" />
  <!-- @vue-expect-error -->
  <VibeLayout @asset-errors="takeText($event[0]!.item)" />
  <!-- @vue-expect-error -->
  <VibeLayout @no-such-event="text = ''" />
  <VibeLayout @item-click="takeText($event.item.id)">
    <template #grid-item-overlay="{ item, index }">
      {{ takeText(item.url) }}
      <!-- @vue-expect-error -->
      {{ takeText(index) }}
    </template>
    <!-- @vue-expect-error -->
    <template #grid-section="{ item }">{{ item }}</template>
    <!-- @vue-expect-error -->
    <template #no-such-slot>Text</template>
  </VibeLayout>
</template>
