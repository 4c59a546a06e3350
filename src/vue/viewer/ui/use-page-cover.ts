import { onMounted, ref, watch } from 'vue'

const FOCUSABLE = 'a[href],button,input,select,textarea,summary,[tabindex]'

/** Keeps the page from scrolling, and returns the undoing of that. */
function lockPageScroll(): () => void {
  const html = document.documentElement
  // The viewport takes its overflow from the body unless the root has its own.
  const owner = getComputedStyle(html).overflow === 'visible' ? document.body : html
  const { overflow } = owner.style
  const { paddingRight } = html.style
  // Standing in for the scrollbar keeps the page, and so the tiles, from reflowing.
  const widthPx = html.offsetWidth
  const paddingPx = parseFloat(getComputedStyle(html).paddingRight)
  owner.style.overflow = 'hidden'
  html.style.paddingRight = `${paddingPx + html.offsetWidth - widthPx}px`
  return () => {
    owner.style.overflow = overflow
    html.style.paddingRight = paddingRight
  }
}

/** While the viewer covers the whole page, that page neither scrolls nor takes the Tab key. */
export function usePageCover(covers: () => boolean): (event: KeyboardEvent) => void {
  const mounted = ref(false)
  onMounted(() => (mounted.value = true))
  watch(
    () => mounted.value && covers(),
    (locked, _, onCleanup) => locked && onCleanup(lockPageScroll()),
  )

  return (event) => {
    if (!covers()) return
    const root = event.currentTarget as HTMLElement
    const stops = [...root.querySelectorAll<HTMLElement>(FOCUSABLE)].filter(
      (stop) => stop.tabIndex >= 0 && stop.offsetWidth && !stop.matches(':disabled,[inert] *'),
    )
    if (event.shiftKey) stops.reverse()
    if (event.target !== stops.at(-1) && event.target !== root) return
    event.preventDefault()
    stops[0]?.focus()
  }
}
