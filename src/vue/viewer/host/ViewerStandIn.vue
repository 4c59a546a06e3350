<script setup lang="ts">
// Stands until the viewer's code and the item asked for have come, and offers a way out.
import { computed, shallowRef } from 'vue'
import { useVibe } from '../../context'
import { viewerCode } from '../lazy-viewer'

const props = defineProps<{ hasFailed: boolean; canClose: boolean }>()
const { status, labels, paging, sought, closeViewer } = useVibe()
const root = shallowRef<HTMLElement>()
const problem = computed((): { message: string; retry?: () => void } | null => {
  const text = labels.value
  if (props.hasFailed) return { message: text.assetFailed, retry: () => void viewerCode.retry() }
  if (sought.value !== 'missing') return null
  if (status.errorMessage === null) return { message: text.assetNotFound }
  return { message: text.loadFailed(status.errorMessage), retry: paging.retry }
})

function retry(): void {
  // The button goes when it is pressed.
  root.value!.focus({ preventScroll: true })
  problem.value!.retry!()
}
</script>

<template>
  <div ref="root" class="vibe-viewer-missing" :role="problem ? 'alert' : 'status'" tabindex="-1">
    {{ problem?.message ?? labels.loading }}
    <button v-if="problem?.retry" type="button" class="vibe-button" @click="retry">{{ labels.retry }}</button>
    <button v-if="canClose" type="button" class="vibe-button" @click="closeViewer">
      {{ labels.closeViewer }}
    </button>
  </div>
</template>
