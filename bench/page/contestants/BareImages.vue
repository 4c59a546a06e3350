<script setup lang="ts">
// The least that a virtual masonry can do: one <img> a tile.
import { bareMasonry } from '../bare-masonry'
import { pendingImageShare, type Contestant, type ContestantProps } from '../contestant'
import { boxStyle, useBareElements } from '../use-bare-elements'

const props = defineProps<ContestantProps>()
const layout = bareMasonry(props)

const elements = useBareElements(layout, (index) => {
  const image = Object.assign(new Image(), { alt: '', decoding: 'async', src: props.photos[index]!.url })
  image.style.cssText = boxStyle(layout, index)
  return image
})

defineExpose<Contestant>({
  scroller: elements.scroller,
  pendingShare: () => pendingImageShare(elements.scroller()),
})
</script>

<template>
  <div ref="scroller" class="bench-scroller" @scroll.passive="elements.update">
    <div ref="content" class="bench-content" :style="{ height: `${layout.totalHeightPx}px` }" />
  </div>
</template>
