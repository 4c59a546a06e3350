import { computed, onMounted, watch, type Ref } from 'vue'
import { useVibe } from '../../context'
import { escapeAncestors } from './escape-ancestors'
import { lockPageScroll } from './lock-page-scroll'
import { useOwnWindow } from './use-own-window'

const FOCUSABLE =
  'a[href],button,input,select,textarea,summary,iframe,video[controls],audio[controls],[tabindex]'

/** A grid that scrolls with an ancestor has no box to cover, so the viewer covers the whole page. */
export function usePageCover(root: Readonly<Ref<HTMLElement | null>>, isFullscreen: Readonly<Ref<boolean>>) {
  const { settings } = useVibe()
  const { isSimulated } = useOwnWindow()
  const coversPage = computed(() => settings.scrollTarget !== 'self')

  function whileTrue(condition: () => boolean, begin: () => () => void): void {
    watch(condition, (holds, _, onCleanup) => holds && onCleanup(begin()), { immediate: true, flush: 'post' })
  }

  onMounted(() => {
    if (isSimulated) return
    const element = root.value!
    whileTrue(
      () => coversPage.value,
      () => lockPageScroll(element.ownerDocument),
    )
    // Browsers refuse fullscreen to an open popover.
    whileTrue(
      () => coversPage.value && !isFullscreen.value,
      () => escapeAncestors(element),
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
