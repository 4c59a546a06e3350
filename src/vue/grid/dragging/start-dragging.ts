import './dragging.css'
import { onScopeDispose, watch, watchEffect } from 'vue'
import { idAt } from '../../../feed/selection/choice'
import { warn } from '../../../feed/warn'
import type { GridEngine } from '../../../render/grid-engine'
import type { VibeContext } from '../../context'
import type { GridSelection } from '../selection/use-selection'
import { ItemDrag } from './item-drag'
import { RangeShape } from './range-shape'
import { RectangleShape } from './rectangle-shape'
import { SelectDrag, type Shape } from './select-drag'

/**
 * Decides which drag a press may become. Call it inside an effect scope, and stop that to end it. What it returns
 * takes a long press, and says whether that is the start of a drag of the items.
 */
export function startDragging(
  vibe: VibeContext,
  engine: GridEngine,
  selection: GridSelection,
  scroller: HTMLElement,
) {
  const { feed, settings, status } = vibe
  const content = scroller.querySelector<HTMLElement>(':scope > .vibe-content')!
  const life = new AbortController()
  const { signal } = life
  const itemDrag = new ItemDrag(vibe, engine, selection, content, signal)
  const selects = () => settings.dragSelect && selection.ids.value !== null
  let selectDrag: SelectDrag | undefined

  function select(down: PointerEvent, shape: Shape) {
    selectDrag = new SelectDrag(down, shape, { engine, selection: selection.model, scroller, content })
  }

  /** The tile's index, -1 for the ground between and below tiles, and null for what is the app's. */
  function pressedIndex({ target, clientX, clientY }: PointerEvent): number | null {
    // Beside the content, the scroller has its scrollbar.
    if (target === scroller) return clientY > content.getBoundingClientRect().bottom ? -1 : null
    const isOurs = target === content || (target as Element).matches('.vibe-tile,[data-vibe-tile]')
    return isOurs ? engine.hitTest(clientX, clientY) : null
  }

  function dragsItems(index: number): boolean {
    const id = idAt(feed, index)
    return settings.dragItems && id !== undefined && (!selects() || selection.ids.value!.has(id))
  }

  function onPress(down: PointerEvent) {
    selectDrag?.end()
    selectDrag = undefined
    itemDrag.disarm()
    const index = down.isPrimary && down.button === 0 && engine.layout?.length ? pressedIndex(down) : null
    if (index === null) return
    const isMouse = down.pointerType === 'mouse'
    // A finger's long press on a tile that is not selected is for selecting it.
    const isChoosing = !isMouse && selection.ids.value?.has(idAt(feed, index)!) === false
    if (dragsItems(index) && !isChoosing) itemDrag.arm(index, down)
    else if (selects() && isMouse) select(down, new RectangleShape(feed, engine, content, down))
  }

  function onClick(event: MouseEvent) {
    if (!selectDrag?.hasMoved || event.detail === 0) return
    event.preventDefault()
    event.stopPropagation()
  }

  scroller.addEventListener('pointerdown', onPress, { signal, capture: true })
  scroller.addEventListener('click', onClick, { signal, capture: true })
  watchEffect((onCleanup) => {
    if (settings.dragSelect && !selects())
      warn('`dragSelect` does nothing without `selectedIds`: bind that to an array.')
    if (!selects()) return selectDrag?.cancel()
    // Only a listener that was there before the touch can keep it from scrolling.
    const holdStill = (event: TouchEvent) => selectDrag?.holdStill(event)
    content.addEventListener('touchmove', holdStill, { passive: false })
    onCleanup(() => content.removeEventListener('touchmove', holdStill))
  })
  watch(
    () => status.surfaceMode,
    () => selectDrag?.end(),
  )
  onScopeDispose(() => {
    selectDrag?.cancel()
    itemDrag.disarm()
    life.abort()
  })

  return (down: PointerEvent, index: number): boolean => {
    if (itemDrag.isArmed) return true
    if (selects()) select(down, new RangeShape(feed, engine, index))
    return false
  }
}
