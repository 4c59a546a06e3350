<script setup lang="ts">
import { VibeLayout, type VibeHandle, type VibeProps } from 'vibe-canvas'
import { useTemplateRef } from 'vue'
import type { Contestant, ContestantProps } from '../contestant'
import { BLANK_COLOR, GAP_PX } from '../scenes'

const props = defineProps<ContestantProps & { options?: VibeProps }>()
const initialState = { items: props.photos, cursor: null }
const layout = useTemplateRef<VibeHandle & { $el: HTMLElement }>('layout')

defineExpose<Contestant>({
  scroller: () => layout.value!.$el.querySelector('[data-vibe-scroller]')!,
  pendingShare() {
    const { pendingTiles, visibleTiles } = layout.value!.getRenderStats()
    return visibleTiles > 0 ? pendingTiles / visibleTiles : 1
  },
})
</script>

<template>
  <VibeLayout
    ref="layout"
    v-bind="options"
    :initial-state
    :column-width
    :gap="GAP_PX"
    :show-status-badges="false"
    mobile-surface="list"
    :style="{ '--vibe-background': BLANK_COLOR, '--vibe-tile-background': BLANK_COLOR }"
  />
</template>
