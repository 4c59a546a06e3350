<script setup lang="ts">
// What stands on a slide that has no picture: a file, or a failure.
import { computed } from 'vue'
import type { VibeViewerItem } from '../../../feed/types'
import { NETWORK_ERROR, UNREADABLE, type Failure } from '../../../render/pictures/failure'
import { useVibe } from '../../context'
import ItemIcon from '../../ItemIcon.vue'
import { isSafeUrl } from '../media/safe-url'
import { UNSUPPORTED } from '../media/unsupported'

const props = defineProps<{ item: VibeViewerItem; url: string; title: string; failure: Failure | null }>()
const emit = defineEmits<{ retry: [] }>()
const { labels } = useVibe()

/** The host has said nothing against the file, so another program may open it. */
const HOPEFUL_REASONS = [UNSUPPORTED, UNREADABLE, NETWORK_ERROR].map(({ reason }) => reason)

const isUnsupported = computed(() => props.failure?.reason === UNSUPPORTED.reason)
const offersOpen = computed(() => !props.failure || HOPEFUL_REASONS.includes(props.failure.reason))
const offersRetry = computed(() => props.failure?.kind === 'generic' && !isUnsupported.value)

const text = computed(() => {
  if (!props.failure) return props.title
  if (isUnsupported.value) return labels.value.cannotShow
  return props.failure.kind === 'not-found' ? labels.value.assetNotFound : labels.value.assetFailed
})
</script>

<template>
  <div class="vibe-slide-card" :role="failure ? 'alert' : undefined" :data-failure="failure?.kind">
    <ItemIcon :item />
    <p dir="auto">{{ text }}</p>
    <button v-if="offersRetry" type="button" class="vibe-button" @click="emit('retry')">
      {{ labels.retry }}
    </button>
    <a
      v-if="offersOpen && isSafeUrl(url)"
      class="vibe-button"
      :href="url"
      target="_blank"
      rel="noopener noreferrer"
    >
      {{ labels.openFile }}
    </a>
  </div>
</template>
