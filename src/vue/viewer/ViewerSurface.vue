<script setup lang="ts">
// The host of the viewer and of what stands in for it: which of them shows, what it covers, and the focus.
import {
  computed,
  getCurrentInstance,
  onActivated,
  onDeactivated,
  onMounted,
  reactive,
  ref,
  watch,
} from 'vue'
import { useVibe } from '../context'
import { useLazyFeature } from '../use-lazy-feature'
import { claimEscape } from './claim-escape'
import { keepTabInside, takeFocus } from './host/focus'
import ServedViewer from './host/ServedViewer.vue'
import { useCover } from './host/use-cover'
import ViewerStandIn from './host/ViewerStandIn.vue'
import { viewerCode } from './lazy-viewer'
import type { Sound } from './media/use-playback'

const { feed, revision, status, viewer, viewerForced, motionless, sought, closeViewer } = useVibe()
const instance = getCurrentInstance()!
const sound = reactive<Sound>({ volume: 1, muted: false, blocked: false })
const open = computed(() => status.surfaceMode === 'fullscreen')
/** True from closing until the picture is back on its tile. */
const lingering = ref(false)
/** Whether someone opened the viewer, as opposed to its being there from the start or being forced. */
const opened = ref(false)
/** Under <KeepAlive> nothing may play, load or listen. */
const awake = ref(true)
const loaded = useLazyFeature(viewerCode, () => open.value)

const activeKey = computed(() => {
  void revision.value
  return status.activeIndex < feed.length ? feed.keyAt(status.activeIndex) : ''
})
// A component has its element before it mounts only when it is hydrating.
const isFromServer = typeof document === 'undefined' || Boolean(instance.vnode.el)
/** The occurrence that the server's HTML shows; null once that is out of date. */
const servedKey = ref(isFromServer && open.value && !sought.value ? activeKey.value : null)
watch([open, awake, sought, activeKey, () => loaded.failure], () => {
  servedKey.value = null
})

const shown = computed(() => {
  if (!awake.value || !(open.value || lingering.value)) return null
  if (loaded.code && !(open.value && sought.value)) return 'viewer'
  return servedKey.value === null ? 'stand-in' : 'served'
})
const cover = useCover(() => shown.value !== null)
/** Where the viewer is forced, closing gives up the item that was asked for. */
const canClose = computed(() => !viewerForced.value || sought.value === 'missing')

const hosted = computed(() => ({
  class: { 'vibe-viewer-fixed': cover.fillsWindow.value },
  style: { '--_bar-top': `${cover.bars.topPx}px`, '--_bar-bottom': `${cover.bars.bottomPx}px` },
  onKeydown(event: KeyboardEvent): void {
    if (event.key === 'Tab' && cover.isModal.value) keepTabInside(event)
    // The viewer has keys of its own.
    if (event.key !== 'Escape' || shown.value === 'viewer' || !canClose.value) return
    claimEscape(event)
    closeViewer()
  },
}))

let mounted = false
watch(open, (isOpen) => {
  opened.value = mounted && isOpen && !viewerForced.value
  lingering.value = !isOpen && !motionless.value && viewer.value !== null
})

function focus(): void {
  const wantsFocus = open.value && shown.value && (opened.value || cover.isModal.value)
  if (wantsFocus) takeFocus(instance.subTree.el as HTMLElement, opened.value)
}
onMounted(() => {
  mounted = true
  focus()
})
watch([open, shown], focus, { flush: 'post' })

onActivated(() => {
  awake.value = true
})
onDeactivated(() => {
  awake.value = false
  opened.value = false
  lingering.value = false
})
</script>

<template>
  <component
    :is="loaded.code!.default"
    v-if="shown === 'viewer'"
    v-bind="hosted"
    :sound
    :cover
    :served-key
    :opened
    :closing="!open"
    @closed="lingering = false"
  >
    <slot />
  </component>
  <ServedViewer v-else-if="shown === 'served'" v-slot="{ component }" v-bind="hosted">
    <component :is="component" :sound :cover :served-key :opened="false" :closing="false"><slot /></component>
  </ServedViewer>
  <ViewerStandIn v-else-if="shown" v-bind="hosted" :has-failed="loaded.failure !== null" :can-close />
</template>

<style src="./host/host.css"></style>
