import { computed, nextTick, ref, watch, type Ref } from 'vue'
import { useVibe } from '../context'
import type { Grid } from './grid-context'

/** Which tile has the keyboard, through scrolling, removals and visits to the viewer. */
export function useFocus(scroller: Ref<HTMLElement | null>, { activate }: Grid) {
  const { feed, status, revision } = useVibe()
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
    const button = scroller.value?.querySelector<HTMLElement>(
      `.vibe-list [data-index="${focusedIndex.value}"]`,
    )
    ;(button ?? scroller.value)?.focus({ preventScroll: true })
    isMoving = false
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
      const { activeElement, body } = document
      const isOurs = activeElement === body || scroller.value?.closest('.vibe')?.contains(activeElement)
      if (mode === 'fullscreen') remember(-1)
      else if (isOurs) void focus(Math.min(status.activeIndex, feed.length - 1))
    },
  )

  return {
    focusedIndex,
    tabStopIndex,
    focus,
    onFocusIn({ target }: FocusEvent) {
      const index = Number((target as Element).closest<HTMLElement>('[data-vibe-tile]')?.dataset.index ?? -1)
      if (isMoving) return
      remember(index)
      if (index >= 0) activate(index)
    },
    onFocusOut({ target, relatedTarget }: FocusEvent) {
      // Forgetting on the way to an overlay could unmount it; and leaving the window takes the focus from no element.
      const staysHere =
        scroller.value?.contains(relatedTarget as Node | null) || document.activeElement === target
      if (!isMoving && !staysHere) remember(-1)
    },
  }
}

export type Focus = ReturnType<typeof useFocus>
