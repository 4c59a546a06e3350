import { ref, watch } from 'vue'
import { useVibe } from '../context'
import type { Grid } from './grid-context'

/** The tile under the mouse, also when it is the tiles that move. */
export function useHover({ engine, onFrame }: Grid, tileAt: (event: MouseEvent) => number) {
  const { status } = useVibe()
  const hoveredIndex = ref(-1)
  let pointer: PointerEvent | null = null

  function update() {
    // On a scrolling wall it would be another tile, and so a render, on every frame.
    const isBlur = engine.value?.isWall && engine.value.view.isScrolling
    hoveredIndex.value = pointer && !isBlur ? tileAt(pointer) : -1
  }

  function leave() {
    pointer = null
    update()
  }

  function move(event: PointerEvent) {
    // Looked at now, since an event in a shadow root forgets its target afterwards.
    const isCovered = (event.target as Element).closest('.vibe-section-header') !== null
    pointer = event.pointerType === 'touch' || isCovered ? null : event
    update()
  }

  onFrame(update)
  watch(hoveredIndex, (index) => engine.value?.setHovered(index))
  watch(() => status.surfaceMode, leave)
  return { hoveredIndex, move, leave }
}
