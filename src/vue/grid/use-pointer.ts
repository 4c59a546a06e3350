import { ref } from 'vue'
import { isUnloaded } from '../../feed/item'
import { useVibe } from '../context'
import type { Dragging } from './dragging/use-dragging'
import type { Grid } from './grid-context'
import type { GridSelection } from './selection/use-selection'
import type { Focus } from './use-focus'
import { useHover } from './use-hover'
import { useLongPress } from './use-long-press'

/** Clicks, long presses and context menus: by hit test, or on the elements that a few tiles have. */
export function usePointer(
  grid: Grid,
  { ids: selected, model: selection }: GridSelection,
  { focus }: Focus,
  startsDrag: Dragging,
) {
  const { feed, settings, emit, openViewer } = useVibe()
  const touchedIndex = ref(-1)
  let pointerType = ''
  /** What the press under way has done by being long: selected its tile, or raised this event. */
  let longPressed: MouseEvent | null = null

  const loaded = (index: number) => (index >= 0 && !isUnloaded(feed.rawItemAt(index)) ? index : -1)
  const tileAt = ({ clientX, clientY }: MouseEvent) =>
    loaded(grid.engine.value?.hitTest(clientX, clientY) ?? -1)
  const hover = useHover(grid, tileAt)

  /** Slot content and headers that take pointer events keep them. */
  function targetTile(event: MouseEvent): number {
    const target = event.target as HTMLElement
    if (target === event.currentTarget) return tileAt(event)
    return target.matches('.vibe-tile,[data-vibe-tile]') ? loaded(Number(target.dataset.index)) : -1
  }

  function raiseMenu(index: number, event: MouseEvent) {
    emit('item-contextmenu', { item: feed.itemAt(index)!, index, event })
  }

  const longPress = useLongPress((down) => {
    const index = tileAt(down)
    if (index < 0) return
    const { clientX, clientY, screenX, screenY } = down
    // iOS has no such event of its own.
    longPressed = new MouseEvent('contextmenu', { cancelable: true, clientX, clientY, screenX, screenY })
    const dragsItems = startsDrag(down, index)
    if (!selected.value) raiseMenu(index, longPressed)
    else if (!dragsItems) selection.toggle(index)
  })

  function click(index: number, event: MouseEvent) {
    const hasModifier = event.shiftKey || event.ctrlKey || event.metaKey
    // With no modifier keys to hand, a tap goes on selecting once a long press has begun it.
    const isTapSelecting = !selection.isEmpty && event.detail > 0 && pointerType === 'touch'
    const isSelecting = selected.value !== null && (hasModifier || isTapSelecting)
    const isLink = (event.target as Element).hasAttribute('href')
    // A new tab, a new window or a download is the browser's business. So is any of them by keyboard.
    if (isLink && (hasModifier || event.altKey) && (!isSelecting || event.detail === 0)) return

    emit('item-click', { item: feed.itemAt(index)!, index, event })
    const isVetoed = event.defaultPrevented
    if (isLink) event.preventDefault()
    // The app's listener may have removed the item.
    if (index >= feed.length) return
    if (!isVetoed && !isSelecting) return openViewer(index)
    if (!isVetoed) selection[event.shiftKey ? 'extendTo' : 'toggle'](index)
    grid.activate(index)
    void focus(index)
  }

  const listeners = {
    pointermove(event: PointerEvent) {
      longPress.move(event)
      hover.move(event)
    },
    pointerleave: hover.leave,
    pointerdown(event: PointerEvent) {
      longPress.cancel()
      longPressed = null
      pointerType = event.pointerType
      const index = pointerType === 'mouse' ? -1 : targetTile(event)
      // The link has to be there by the time the browser looks for something to show a menu for.
      touchedIndex.value = settings.itemHref ? index : -1
      if (index >= 0) longPress.start(event)
    },
    pointerup: longPress.cancel,
    pointercancel: longPress.cancel,
    mousedown(event: MouseEvent) {
      // Shift would select the page's text up to here.
      if (event.shiftKey && targetTile(event) >= 0) event.preventDefault()
    },
    click(event: MouseEvent) {
      const index = targetTile(event)
      if (index < 0) return
      if (longPressed && event.detail > 0) event.preventDefault()
      else click(index, event)
    },
    contextmenu(event: MouseEvent) {
      // A long press that selects is not also a request for a menu.
      if (selected.value && pointerType === 'touch') return event.preventDefault()
      longPress.cancel()
      // Android follows a long press with an event of its own, which the app has in effect answered already.
      if (longPressed) return longPressed.defaultPrevented && event.preventDefault()
      const index = targetTile(event)
      if (index >= 0) raiseMenu(index, event)
    },
    keydown() {
      longPressed = null
      pointerType = ''
    },
  }

  return { hoveredIndex: hover.hoveredIndex, touchedIndex, listeners }
}
