<script setup lang="ts">
// Holds the focus until the viewer's code has come, and offers a way out if that is slow or fails.
import { onMounted, onUpdated, shallowRef } from 'vue'
import { useVibe } from '../context'
import { claimEscape } from './claim-escape'

const props = defineProps<{ retry: (() => void) | null; opened: boolean }>()
const { settings, labels, viewerForced, closeViewer } = useVibe()
const root = shallowRef<HTMLElement>()

function takeFocus(): void {
  if (props.opened) root.value!.focus({ preventScroll: true })
}

function onEscape(event: KeyboardEvent): void {
  if (viewerForced.value) return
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
    :role="retry ? 'alert' : 'status'"
    tabindex="-1"
    @keydown.esc="onEscape"
  >
    {{ retry ? labels.assetFailed : labels.loading }}
    <button v-if="retry" type="button" class="vibe-button" @click="retry">{{ labels.retry }}</button>
    <button v-if="!viewerForced" type="button" class="vibe-button" @click="closeViewer">
      {{ labels.closeViewer }}
    </button>
  </div>
</template>
