<script setup lang="ts">
// Holds the focus until the viewer's code and the item asked for have come, and offers a way out.
import { computed, onMounted, onUpdated, shallowRef } from 'vue'
import { useVibe } from '../context'
import { claimEscape } from './claim-escape'
import { viewerCode } from './lazy-viewer'

const props = defineProps<{ hasFailed: boolean; opened: boolean }>()
const { settings, status, labels, paging, sought, viewerForced, closeViewer } = useVibe()
const root = shallowRef<HTMLElement>()
/** Where the viewer is forced, closing gives up the item that was asked for. */
const canClose = computed(() => !viewerForced.value || sought.value === 'missing')
const problem = computed((): { message: string; retry?: () => void } | null => {
  const text = labels.value
  if (props.hasFailed) return { message: text.assetFailed, retry: () => void viewerCode.retry() }
  if (sought.value !== 'missing') return null
  if (status.errorMessage === null) return { message: text.assetNotFound }
  return { message: text.loadFailed(status.errorMessage), retry: paging.retry }
})

function takeFocus(): void {
  if (props.opened) root.value!.focus({ preventScroll: true })
}

function onEscape(event: KeyboardEvent): void {
  if (!canClose.value) return
  claimEscape(event)
  closeViewer()
}

onMounted(() => {
  const element = root.value!
  // In the top layer it covers the window under any ancestor.
  if (settings.scrollTarget !== 'self' && element.offsetWidth) {
    element.popover = 'manual'
    // eslint-disable-next-line no-restricted-properties -- Called only where it exists.
    element.showPopover?.()
  }
  takeFocus()
})
// The Retry button goes when it is pressed.
onUpdated(takeFocus)
</script>

<template>
  <div
    ref="root"
    class="vibe-viewer-missing"
    :class="{ 'vibe-viewer-fixed': settings.scrollTarget !== 'self' }"
    :role="problem ? 'alert' : 'status'"
    tabindex="-1"
    @keydown.esc="onEscape"
  >
    {{ problem?.message ?? labels.loading }}
    <button v-if="problem?.retry" type="button" class="vibe-button" @click="problem.retry">
      {{ labels.retry }}
    </button>
    <button v-if="canClose" type="button" class="vibe-button" @click="closeViewer">
      {{ labels.closeViewer }}
    </button>
  </div>
</template>
