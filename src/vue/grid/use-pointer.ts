import { onBeforeUnmount, ref, watch } from 'vue'
import { useVibe } from '../context'
import type { Grid } from './grid-context'
import type { Focus } from './use-focus'
import type { Selection } from './use-selection'

const LONG_PRESS_MS = 450
const LONG_PRESS_SLOP_PX = 10

/** Hover, click, long press and context menu, all by hit test. */
export function usePointer({ engine, onFrame, activate }: Grid, selection: Selection, { focus }: Focus) {
  const { feed, status, emit, openViewer } = useVibe()
  const hoveredIndex = ref(-1)
  let hover: PointerEvent | null = null
  let press: PointerEvent | null = null
  let pressTimer: ReturnType<typeof setTimeout> | undefined
  let wasLongPress = false

  const tileAt = ({ clientX, clientY }: MouseEvent) => engine.value?.geometry.hitTest(clientX, clientY) ?? -1
  /** Slot content and headers that take pointer events keep them. */
  const targetTile = (event: MouseEvent) => (event.target === event.currentTarget ? tileAt(event) : -1)

  function updateHover() {
    hoveredIndex.value =
      hover && !(hover.target as Element).closest('.vibe-section-header') ? tileAt(hover) : -1
  }

  function endHover() {
    hover = null
    updateHover()
  }

  const cancelPress = () => clearTimeout(pressTimer)

  /** A click on a tile, or its button being pressed by keyboard or screen reader. */
  function clickTile(index: number, event: MouseEvent) {
    emit('item-click', { item: feed.itemAt(index)!, index, event })
    // The app's listener may have removed the item.
    if (index >= feed.length) return
    const selectedCount = selection.selected.value?.size
    // With no modifier keys to hand, a tap goes on selecting once a long press has begun it.
    const isTapSelecting = selectedCount && event.detail > 0 && press?.pointerType === 'touch'
    const isSelecting =
      selectedCount !== undefined && (event.shiftKey || event.ctrlKey || event.metaKey || isTapSelecting)
    if (!event.defaultPrevented && !isSelecting) return openViewer(index)
    if (!event.defaultPrevented) selection[event.shiftKey ? 'extendTo' : 'toggle'](index)
    activate(index)
    void focus(index)
  }

  onFrame(updateHover)
  watch(hoveredIndex, (index) => engine.value?.setHovered(index))
  watch(() => status.surfaceMode, endHover)
  onBeforeUnmount(cancelPress)

  const listeners = {
    pointermove(event: PointerEvent) {
      if (
        press &&
        Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > LONG_PRESS_SLOP_PX
      )
        cancelPress()
      hover = event.pointerType === 'touch' ? null : event
      updateHover()
    },
    pointerleave: endHover,
    pointerdown(event: PointerEvent) {
      cancelPress()
      press = event
      wasLongPress = false
      if (
        event.pointerType === 'mouse' ||
        !event.isPrimary ||
        !selection.selected.value ||
        targetTile(event) < 0
      )
        return
      pressTimer = setTimeout(() => {
        const index = tileAt(event)
        wasLongPress = index >= 0
        if (wasLongPress) selection.toggle(index)
      }, LONG_PRESS_MS)
    },
    pointerup: cancelPress,
    pointercancel: cancelPress,
    mousedown(event: MouseEvent) {
      // Shift would select the page's text up to here.
      if (event.shiftKey && targetTile(event) >= 0) event.preventDefault()
    },
    click(event: MouseEvent) {
      const index = wasLongPress ? -1 : targetTile(event)
      if (index >= 0) clickTile(index, event)
    },
    contextmenu(event: MouseEvent) {
      // A long press that selects is not also a request for a menu.
      if (selection.selected.value && press?.pointerType === 'touch') return event.preventDefault()
      const button = (event.target as Element).closest<HTMLElement>('.vibe-list [data-index]')
      const index = button ? Number(button.dataset.index) : targetTile(event)
      if (index >= 0) emit('item-contextmenu', { item: feed.itemAt(index)!, index, event })
    },
  }

  return { hoveredIndex, clickTile, listeners }
}
