<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import { isUnloaded, itemType } from '../../../feed/item'
import { useVibe } from '../../context'
import { AppSlide } from './AppSlide'
import SlideContent from './SlideContent.vue'
import type { SlideProps } from './use-slide-assets'

const props = defineProps<SlideProps>()
const { status, labels, paging } = useVibe()
const isLoaded = computed(() => !isUnloaded(props.item))
/** Null while the app's slot or an unloaded section stands in its place. */
const content = shallowRef<InstanceType<typeof SlideContent> | null>(null)
defineExpose({ content })
</script>

<template>
  <div
    class="vibe-slide"
    :data-item-id="isLoaded ? item.id : undefined"
    :data-type="isLoaded ? itemType(item) : undefined"
    :data-active="!offset"
    :inert="!!offset"
    :style="{ '--_offset': offset }"
  >
    <AppSlide v-if="isLoaded" :index :active="!offset">
      <SlideContent ref="content" v-bind="props" />
    </AppSlide>
    <div v-else-if="!offset && status.phase === 'failed'" class="vibe-slide-content">
      <div class="vibe-slide-card">
        <p dir="auto">{{ labels.loadFailed(status.errorMessage!) }}</p>
        <button
          type="button"
          class="vibe-button"
          :disabled="status.pageLoadingLocked"
          @click="paging.retry()"
        >
          {{ labels.retry }}
        </button>
      </div>
    </div>
  </div>
</template>
