import { computed, onMounted, reactive, ref, watch } from 'vue'
import { LazyFeature } from '../../../render/lazy-feature'
import { isSimulatedDom } from '../../../render/simulated-dom'
import { useVibe } from '../../context'
import { useLazyFeature } from '../../use-lazy-feature'
import type { Bars } from './cover-page'

export type Cover = ReturnType<typeof useCover>

const coverCode = new LazyFeature('The code that covers the page', () => import('./cover-window'))
const NO_BARS: Bars = { topPx: 0, bottomPx: 0 }

/** What the viewer or its stand-in covers: the component's box, or else the window. */
export function useCover(isShown: () => boolean) {
  const { root, settings, viewerForced } = useVibe()
  /** Set by the viewer while it has the browser's fullscreen. */
  const isFullscreen = ref(false)
  /** A grid that scrolls with an ancestor has no box to cover. */
  const fillsWindow = computed(() => settings.scrollTarget !== 'self' || isFullscreen.value)
  /** A viewer that cannot be left must leave the app's navigation in reach. */
  const isModal = computed(() => fillsWindow.value && (!viewerForced.value || isFullscreen.value))
  // Fetched ahead of its use: by a grid that scrolls with the page, and by a viewer that may go fullscreen.
  const loaded = useLazyFeature(coverCode, () => fillsWindow.value || isShown())
  const bars = reactive({ ...NO_BARS })
  /** False in a closed dialog or a hidden tab, where the viewer must leave the page alone. */
  const isRendered = ref(true)

  function cover(element: HTMLElement, signal: AbortSignal): void {
    const hasBox = () => element.getClientRects().length > 0
    const observer = new element.ownerDocument.defaultView!.ResizeObserver(() => {
      isRendered.value = hasBox()
    })
    observer.observe(element)
    signal.addEventListener('abort', () => observer.disconnect())
    const onBars = isModal.value ? undefined : (found: Bars) => Object.assign(bars, found)
    if (hasBox()) loaded.code!.coverWindow(element, signal, onBars)
  }

  onMounted(() => {
    const element = root.value!
    if (isSimulatedDom(element.ownerDocument)) return
    watch(
      [() => isShown() && fillsWindow.value && loaded.code, isModal, isRendered],
      ([covers], _, onCleanup) => {
        const covering = new AbortController()
        onCleanup(() => covering.abort())
        Object.assign(bars, NO_BARS)
        if (covers) cover(element, covering.signal)
      },
      { immediate: true },
    )
  })

  return { isFullscreen, fillsWindow, isModal, bars }
}
