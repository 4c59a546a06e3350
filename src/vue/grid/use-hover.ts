import { ref, watch } from 'vue'
import { useVibe } from '../context'
import type { Grid } from './grid-context'

/** The tile under the mouse, also when it is the tiles that move. */
export function useHover({ engine, onFrame }: Grid, tileAt: (event: MouseEvent) => number) {
  const { status } = useVibe()
  const hoveredIndex = ref(-1)
  let pointer: PointerEvent | null = null
  /** The tile that an event with no position was raised on, as in an app's unit test. */
  let namedIndex: number | undefined

  function update() {
    // On a scrolling wall it would be another tile, and so a render, on every frame.
    const isBlur = engine.value?.isWall && engine.value.view.isScrolling
    hoveredIndex.value = pointer && !isBlur ? (namedIndex ?? tileAt(pointer)) : -1
  }

  function leave() {
    pointer = null
    update()
  }

  function move(event: PointerEvent) {
    // Looked at now, since an event in a shadow root forgets its target afterwards.
    const target = event.target as HTMLElement
    const isCovered = target.closest('.vibe-section-header') !== null
    namedIndex =
      target.matches('[data-vibe-tile]') && !event.clientX ? Number(target.dataset.index) : undefined
    pointer = event.pointerType === 'touch' || isCovered ? null : event
    update()
  }

  onFrame(update)
  watch(hoveredIndex, (index) => engine.value?.setHovered(index))
  watch(() => status.surfaceMode, leave)
  return { hoveredIndex, move, leave }
}
