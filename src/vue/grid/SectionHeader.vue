<script setup lang="ts">
import { computed, ref, shallowRef, watchEffect } from 'vue'
import { AppSlot } from '../AppSlot'
import { useVibe } from '../context'
import type { VibeGridSectionSlotProps } from '../types'
import { useGrid } from './grid-context'

const props = defineProps<{ section: string; index: number; label: string; count: number }>()
const { revision, timeline, slot } = useVibe()
const { model, ids, awaited } = useGrid().selection

const selected = computed(() => {
  if (!ids.value || !slot('grid-section')) return 'none'
  void [revision.value, awaited.value]
  return model.stateOf(props.index, props.index + props.count, ids.value)
})

function toggleSelected() {
  if (ids.value) model.toggleRange(props.index, props.index + props.count)
}

const scope = computed<VibeGridSectionSlotProps>(() => ({
  ...props,
  selected: selected.value,
  toggleSelected,
}))

// A heading inside a heading would be announced twice.
const title = shallowRef<HTMLElement>()
const hasOwnHeading = ref(false)
watchEffect(
  () => {
    void scope.value
    hasOwnHeading.value = Boolean(title.value?.querySelector('h1,h2,h3,h4,h5,h6,[role=heading]'))
  },
  { flush: 'post' },
)
</script>

<template>
  <div class="vibe-section-header">
    <div
      ref="title"
      class="vibe-section-heading"
      :role="hasOwnHeading ? undefined : 'heading'"
      :aria-level="hasOwnHeading ? undefined : 2"
    >
      <AppSlot name="grid-section" :scope>
        <span class="vibe-section-title">{{ label }}</span>
      </AppSlot>
    </div>
    <component :is="timeline.HeaderPart" v-if="timeline" :section-key="section" />
  </div>
</template>
