import { computed, onBeforeUnmount, onMounted, ref, watch, type Ref } from 'vue'
import { useVibe } from '../../context'
import { useWindowListener } from './use-window-listener'

type Player = HTMLMediaElement & { webkitEnterFullscreen?: () => void }

/**
 * The browser's own fullscreen. The whole page enters it, and the viewer covers that: what the app opens would be
 * hidden and inert outside a fullscreen element. An iPhone has it only for a video, in the system's player.
 */
export function useFullscreen(isOn: Ref<boolean>, player: () => Player | null | undefined) {
  const { root, status, viewerForced, openViewer } = useVibe()
  /** False too in a frame that is not allowed it. */
  const isEnabled = ref(false)
  const isOffered = computed(() => isEnabled.value || !!player()?.webkitEnterFullscreen)
  let page: Document
  /** An app that was in fullscreen already stays there. */
  let wasPageFullscreen = false

  function noteEnd(): void {
    isOn.value = false
  }

  function enter(): void {
    if (!isEnabled.value) {
      // It throws until the video has its metadata.
      if (player()?.readyState) player()!.webkitEnterFullscreen!()
      return
    }
    wasPageFullscreen = page.fullscreenElement !== null
    isOn.value = true
    if (!wasPageFullscreen) page.documentElement.requestFullscreen().catch(noteEnd)
  }

  function exit(): void {
    if (isOn.value && !wasPageFullscreen) page.exitFullscreen().catch(() => {})
    noteEnd()
  }

  onMounted(() => {
    page = root.value!.ownerDocument
    isEnabled.value = !!page.fullscreenEnabled
  })
  onBeforeUnmount(exit)
  useWindowListener('fullscreenchange', () => page.fullscreenElement ?? noteEnd())
  // A narrow window grows to the screen's width, and so stops forcing the viewer that asked for it.
  watch(viewerForced, (isForced) => !isForced && isOn.value && openViewer(status.activeIndex), {
    flush: 'sync',
  })
  watch(
    () => status.surfaceMode,
    (mode) => mode === 'list' && exit(),
  )

  return { isOffered, isOn, exit, toggle: () => (isOn.value ? exit() : enter()) }
}
