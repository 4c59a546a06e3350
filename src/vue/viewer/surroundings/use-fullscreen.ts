import { computed, nextTick, onMounted, ref, watch, type Ref } from 'vue'
import { useVibe } from '../../context'
import { useWindowListener } from './use-window-listener'

type Player = HTMLMediaElement & { webkitEnterFullscreen?: () => void }

/** The browser's own fullscreen. An iPhone has it only for a video, in the system's player. */
export function useFullscreen(
  root: Readonly<Ref<HTMLElement | null>>,
  player: () => Player | null | undefined,
) {
  const { status, viewerForced, openViewer } = useVibe()
  /** False too in a frame that is not allowed it. */
  const isEnabled = ref(false)
  const isOn = ref(false)
  const isOffered = computed(() => isEnabled.value || !!player()?.webkitEnterFullscreen)

  function read(): void {
    isOn.value = !!root.value?.matches(':fullscreen')
  }

  async function enter(): Promise<void> {
    if (!isEnabled.value) {
      // It throws until the video has its metadata.
      if (player()?.readyState) player()!.webkitEnterFullscreen!()
      return
    }
    isOn.value = true
    // The viewer has to leave the top layer first.
    await nextTick()
    await root.value?.requestFullscreen().catch(read)
  }

  function exit(): void {
    if (isOn.value) root.value!.ownerDocument.exitFullscreen().catch(read)
  }

  onMounted(() => {
    isEnabled.value = !!root.value!.ownerDocument.fullscreenEnabled
  })
  useWindowListener('fullscreenchange', read)
  // A narrow window grows to the screen's width, and so stops forcing the viewer that asked for it.
  watch(viewerForced, (isForced) => !isForced && isOn.value && openViewer(status.activeIndex), {
    flush: 'sync',
  })
  watch(
    () => status.surfaceMode,
    (mode) => mode === 'list' && exit(),
    { flush: 'post' },
  )

  return { isOffered, isOn, exit, toggle: () => (isOn.value ? exit() : void enter()) }
}
