import { computed, nextTick, ref, watch, type Ref } from 'vue'
import { useVibe } from '../context'
import type { Grid } from './grid-context'

/** Which tile has the keyboard, through scrolling, removals and visits to the viewer. */
export function useFocus(scroller: Ref<HTMLElement | undefined>, { activate }: Grid) {
  const { root, feed, status, revision } = useVibe()
  const focusedIndex = ref(-1)
  const tabStopIndex = computed(() =>
    focusedIndex.value >= 0 ? focusedIndex.value : Math.min(status.activeIndex, status.itemCount - 1),
  )
  let focusedSerial = -1
  let isMoving = false

  function remember(index: number) {
    focusedIndex.value = index
    focusedSerial = index < 0 ? -1 : feed.serialAt(index)
  }

  async function focus(index: number) {
    remember(index)
    // The old tile's button may leave the DOM before the new one's is in it, which is no loss of focus.
    isMoving = true
    await nextTick()
    const selector = `.vibe-tile-control[data-index="${focusedIndex.value}"]`
    const target = scroller.value?.querySelector<HTMLElement>(selector) ?? scroller.value
    target?.focus({ preventScroll: true })
    isMoving = false
  }

  /** The document names only the host of a shadow root. */
  const activeElement = () => (root.value?.getRootNode() as Document | undefined)?.activeElement ?? null

  /** Whether the focus is inside the component, or nowhere. */
  function mayTakeFocus(): boolean {
    const document = root.value?.ownerDocument
    return root.value?.contains(activeElement()) || document?.activeElement === document?.body
  }

  watch(revision, () => {
    if (focusedSerial < 0) return
    const index = feed.indexOfSerial(focusedSerial)
    if (index >= 0) remember(index)
    else void focus(Math.min(focusedIndex.value, feed.length - 1))
  })
  watch(
    () => status.surfaceMode,
    (mode) => {
      if (mode === 'fullscreen') remember(-1)
      else if (mayTakeFocus()) void focus(Math.min(status.activeIndex, feed.length - 1))
    },
  )

  return {
    focusedIndex,
    tabStopIndex,
    focus,
    /** Takes the focus along, if a tile has it, so that the keys go on from there. */
    follow(index: number) {
      if (focusedIndex.value >= 0 && focusedIndex.value !== index) void focus(index)
    },
    onFocusIn({ target }: FocusEvent) {
      if (isMoving) return
      const tile = (target as Element).closest<HTMLElement>('.vibe-tile,.vibe-caption[data-index]')
      const index = Number(tile?.dataset.index ?? -1)
      remember(index)
      if (index >= 0) activate(index)
    },
    onFocusOut({ target, relatedTarget }: FocusEvent) {
      // Forgetting on the way to an overlay could unmount it; and leaving the window takes the focus from no element.
      const staysHere = scroller.value?.contains(relatedTarget as Node | null) || activeElement() === target
      if (!isMoving && !staysHere) remember(-1)
    },
  }
}

export type Focus = ReturnType<typeof useFocus>
