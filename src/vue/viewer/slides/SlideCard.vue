<script setup lang="ts">
// What stands on a slide that has no picture: a file, or a failure.
import { computed } from 'vue'
import type { VibeViewerItem } from '../../../feed/types'
import type { Failure } from '../../../render/pictures/failure'
import { useVibe } from '../../context'
import ItemIcon from '../../ItemIcon.vue'
import { isSafeUrl } from '../media/safe-url'
import { NO_PICTURE } from '../media/use-asset'

const props = defineProps<{ item: VibeViewerItem; url: string; title: string; failure: Failure | null }>()
const emit = defineEmits<{ retry: [] }>()
const { labels } = useVibe()

/** The file is sound, so another program may open it, and trying again would not help. */
const isForAnotherProgram = computed(() => !props.failure || props.failure === NO_PICTURE)

const text = computed(() => {
  if (!props.failure) return props.title
  if (props.failure === NO_PICTURE) return labels.value.cannotShow
  return props.failure.kind === 'not-found' ? labels.value.assetNotFound : labels.value.assetFailed
})
</script>

<template>
  <div class="vibe-slide-card" :role="failure ? 'alert' : undefined" :data-failure="failure?.kind">
    <ItemIcon :item />
    <p dir="auto">{{ text }}</p>
    <template v-if="isForAnotherProgram">
      <a v-if="isSafeUrl(url)" class="vibe-button" :href="url" target="_blank" rel="noopener noreferrer">
        {{ labels.openFile }}
      </a>
    </template>
    <button v-else-if="failure?.kind === 'generic'" type="button" class="vibe-button" @click="emit('retry')">
      {{ labels.retry }}
    </button>
  </div>
</template>
