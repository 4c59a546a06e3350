<script setup lang="ts">
// First, so that the surfaces' rules win. A bare import would be copied into the type declarations.
import {} from './theme.css'
import { provide } from 'vue'
import { contextKey, type VibeContext } from './context'
import { createContext } from './create-context'
import GridSurface from './grid/GridSurface.vue'
import { createHandle } from './handle'
import EmptyState from './status/EmptyState.vue'
import GridStatus from './status/GridStatus.vue'
import StatusAnnouncer from './status/StatusAnnouncer.vue'
import type { VibeEvents, VibeHandle, VibeProps, VibeSlots } from './types'
import { useIdle } from './use-idle'
import { propOptions } from './use-settings'
import ViewerSurface from './viewer/ViewerSurface.vue'

const props = defineProps(propOptions) as VibeProps
const emit = defineEmits<VibeEvents>()
defineSlots<VibeSlots>()

const { feed, context } = createContext(props, emit as VibeContext['emit'])
const { status, settings, viewerForced, motionless } = context
const { pendingWork, whenIdle } = useIdle(context)
const handle = createHandle(feed, context, whenIdle)
provide(contextKey, context)
defineExpose<VibeHandle>(handle)

function takeRoot(root: unknown) {
  context.root.value = root as HTMLElement | null
  // How `vibe-canvas/testing` reaches a component that it has no ref to.
  if (root) Object.assign(root, { [Symbol.for('vibe-canvas')]: { handle, pendingWork, feed } })
}
</script>

<template>
  <div
    :ref="takeRoot"
    class="vibe"
    :data-surface-mode="status.surfaceMode"
    :data-scroll-target="settings.scrollTarget === 'self' ? 'self' : 'window'"
    :data-motionless="motionless ? '' : undefined"
  >
    <GridSurface v-if="!viewerForced"><GridStatus /></GridSurface>
    <ViewerSurface><EmptyState surface="fullscreen" /></ViewerSurface>
    <StatusAnnouncer />
  </div>
</template>
