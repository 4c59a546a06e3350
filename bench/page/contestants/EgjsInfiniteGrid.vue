<script setup lang="ts">
// With `data-grid-skip` it lays tiles out without waiting for their images. Its slot must hold no
// comment, which a development build keeps and it takes for an item.
import { MasonryInfiniteGrid } from '@egjs/vue3-infinitegrid'
import { computed, ref, useTemplateRef } from 'vue'
import { columnsFor, pendingImageShare, type Contestant, type ContestantProps } from '../contestant'

const props = defineProps<ContestantProps>()
const grid = useTemplateRef<{ $el: HTMLElement }>('grid')
const { count, tileWidthPx, heightOf } = columnsFor(props)

// It takes its items in groups, as it asks for them; here each is about a viewport.
const groupLength = count * Math.ceil(innerHeight / tileWidthPx)
const groupCount = ref(1)
const shown = computed(() => props.photos.slice(0, groupCount.value * groupLength))
const widthPx = Math.floor(tileWidthPx)
const thresholdPx = innerHeight

const scroller = () => grid.value!.$el
defineExpose<Contestant>({ scroller, pendingShare: () => pendingImageShare(scroller()) })
</script>

<template>
  <MasonryInfiniteGrid
    ref="grid"
    class="bench-scroller"
    :container="true"
    :column="count"
    :gap="gapPx"
    :threshold="thresholdPx"
    align="center"
    @request-append="groupCount++"
  >
    <img
      v-for="(photo, index) in shown"
      :key="photo.id"
      :data-grid-groupkey="Math.floor(index / groupLength)"
      data-grid-skip="true"
      :src="photo.url"
      alt=""
      decoding="async"
      :style="{ width: `${widthPx}px`, height: `${heightOf(photo)}px` }"
    />
  </MasonryInfiniteGrid>
</template>
