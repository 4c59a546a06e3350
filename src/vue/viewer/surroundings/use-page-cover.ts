import { computed, onMounted, watch, type Ref } from 'vue'
import { useVibe } from '../../context'
import { escapeAncestors } from './escape-ancestors'
import { lockPageScroll } from './lock-page-scroll'
import { useOwnWindow } from './use-own-window'

const FOCUSABLE =
  'a[href],button,input,select,textarea,summary,iframe,video[controls],audio[controls],[tabindex]'
const AT_ONCE_AND_AFTER_RENDERS = { immediate: true, flush: 'post' } as const

/** A grid that scrolls with an ancestor has no box to cover, so the viewer covers the whole page. */
export function usePageCover(root: Readonly<Ref<HTMLElement | null>>, isFullscreen: Readonly<Ref<boolean>>) {
  const { settings, viewerForced } = useVibe()
  const { isSimulated } = useOwnWindow()
  const coversPage = computed(() => settings.scrollTarget !== 'self')

  onMounted(() => {
    if (isSimulated) return
    const element = root.value!
    watch(
      coversPage,
      (covers, _, onCleanup) => covers && onCleanup(lockPageScroll(element.ownerDocument)),
      AT_ONCE_AND_AFTER_RENDERS,
    )
    // Browsers refuse fullscreen to an open popover.
    watch(
      [() => coversPage.value && !isFullscreen.value, viewerForced],
      ([mustEscape, isForced], _, onCleanup) => {
        // A viewer that cannot be closed must leave the app's navigation in reach.
        const mayCoverBars = !isForced && !getComputedStyle(element).getPropertyValue('--vibe-viewer-z-index')
        if (mustEscape) onCleanup(escapeAncestors(element, mayCoverBars))
      },
      AT_ONCE_AND_AFTER_RENDERS,
    )
  })

  /** Keeps the Tab key from the page that is covered. */
  function onTab(event: KeyboardEvent): void {
    if (!coversPage.value && !isFullscreen.value) return
    const stops = [...root.value!.querySelectorAll<HTMLElement>(FOCUSABLE)].filter(
      (stop) => stop.tabIndex >= 0 && stop.offsetWidth && !stop.matches(':disabled,[inert] *'),
    )
    if (event.shiftKey) stops.reverse()
    if (event.target !== stops.at(-1) && event.target !== root.value) return
    event.preventDefault()
    stops[0]?.focus()
  }

  return { coversPage, onTab }
}
