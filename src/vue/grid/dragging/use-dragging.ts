import { effectScope, watch, type Ref } from 'vue'
import { LazyFeature } from '../../../render/lazy-feature'
import { useVibe } from '../../context'
import { useLazyFeature } from '../../use-lazy-feature'
import type { Grid } from '../grid-context'
import type { GridSelection } from '../selection/use-selection'

const draggingCode = new LazyFeature('The code for dragging', () => import('./start-dragging'))

/** Runs `dragSelect` and `dragItems`. What it returns takes a long press, and says whether that drags items. */
export function useDragging(grid: Grid, selection: GridSelection, scroller: Ref<HTMLElement | undefined>) {
  const vibe = useVibe()
  const isWanted = () => vibe.settings.dragSelect || vibe.settings.dragItems
  const feature = useLazyFeature(draggingCode, isWanted)
  let onLongPress: ((down: PointerEvent, index: number) => boolean) | undefined

  watch(
    () => grid.engine.value && isWanted() && feature.code,
    (code, _, onCleanup) => {
      if (!code) return
      const scope = effectScope(true)
      onLongPress = scope.run(() => code.startDragging(vibe, grid.engine.value!, selection, scroller.value!))
      onCleanup(() => {
        scope.stop()
        onLongPress = undefined
      })
    },
  )
  return (down: PointerEvent, index: number) => onLongPress?.(down, index) ?? false
}

export type Dragging = ReturnType<typeof useDragging>
