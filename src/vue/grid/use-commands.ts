import { computed, watchEffect } from 'vue'
import { useVibe } from '../context'
import type { Grid } from './grid-context'
import { createKeyboard, type KeyboardParts } from './keyboard'
import { createSelection } from './selection/selection'

/** Keys and selection. */
export function useCommands(grid: Grid, parts: Omit<KeyboardParts, 'selection'>) {
  const vibe = useVibe()
  const { settings } = vibe
  const selected = computed(() => (settings.selectedIds ? new Set(settings.selectedIds.map(String)) : null))
  const selection = createSelection(vibe, selected)
  watchEffect(() => grid.engine.value?.setSelected(selected.value))

  return {
    selected,
    onKeyDown: createKeyboard(vibe, grid, { ...parts, selection }),
    select: (how: 'toggle' | 'extendTo', index: number) => selection[how](index),
  }
}

export type Commands = ReturnType<typeof useCommands>
