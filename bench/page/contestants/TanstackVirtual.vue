<script setup lang="ts">
import { useVirtualizer } from '@tanstack/vue-virtual'
import { useTemplateRef } from 'vue'
import { columnsFor, pendingImageShare, type Contestant, type ContestantProps } from '../contestant'

const props = defineProps<ContestantProps>()
const scroller = useTemplateRef<HTMLElement>('scroller')
const { count, tileWidthPx, leftOf, heightOf } = columnsFor(props)

const virtualizer = useVirtualizer({
  count: props.photos.length,
  getScrollElement: () => scroller.value,
  estimateSize: (index) => heightOf(props.photos[index]!),
  lanes: count,
  gap: props.gapPx,
  paddingStart: props.gapPx,
  // About half a viewport each way. With lanes, it counts rows.
  overscan: Math.ceil(innerHeight / 2 / tileWidthPx),
})

defineExpose<Contestant>({
  scroller: () => scroller.value!,
  pendingShare: () => pendingImageShare(scroller.value!),
})
</script>

<template>
  <div ref="scroller" class="bench-scroller">
    <div class="bench-content" :style="{ height: `${virtualizer.getTotalSize()}px` }">
      <img
        v-for="{ index, lane, start, size } in virtualizer.getVirtualItems()"
        :key="index"
        :src="photos[index]!.url"
        alt=""
        decoding="async"
        :style="{
          left: `${leftOf(lane)}px`,
          width: `${Math.round(tileWidthPx)}px`,
          height: `${size}px`,
          transform: `translateY(${start}px)`,
        }"
      />
    </div>
  </div>
</template>
