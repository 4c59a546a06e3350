import { computed, nextTick, watchEffect } from 'vue'
import { useVibe } from '../context'
import type { KeyboardParts } from './extras/keyboard'
import type { Grid } from './grid-context'
import { extras } from './lazy-parts'

/** The keys whose own action, a scroll or a click, would get in the way of a replay. */
const MOVING_KEY = /^(Arrow|Page|Home$|End$)/

/** Keys and selection. Their code comes lazily, and input that is ahead of it is replayed in order. */
export function useCommands(grid: Grid, parts: Omit<KeyboardParts, 'selection'>) {
  const vibe = useVibe()
  const { settings } = vibe
  const selected = computed(() => (settings.selectedIds ? new Set(settings.selectedIds.map(String)) : null))
  let commands: ReturnType<typeof create> | undefined
  let replays = Promise.resolve()

  function create({ createKeyboard, createSelection }: NonNullable<typeof extras.module.value>) {
    const selection = createSelection(vibe, selected)
    return { selection, press: createKeyboard(vibe, grid, { ...parts, selection }) }
  }

  function run(command: (ready: ReturnType<typeof create>) => void) {
    const attempt = () => {
      if (!extras.module.value) return
      commands ??= create(extras.module.value)
      command(commands)
    }
    const loading = extras.request()
    if (!loading) return attempt()
    // Each waits for the render that the one before has caused, since the selection comes back as a prop.
    replays = Promise.all([replays, loading])
      .then(attempt)
      .then(() => nextTick())
  }

  function onKeyDown(event: KeyboardEvent) {
    const target = event.target as HTMLElement
    // Keys pressed in slot content are the app's.
    const isOurs = target === event.currentTarget || target.matches('.vibe-tile-control')
    if (!isOurs || event.altKey || event.defaultPrevented) return
    run(({ press }) => press(event, target))
    if (extras.loading && (MOVING_KEY.test(event.key) || (selected.value && event.key === ' ')))
      event.preventDefault()
  }

  watchEffect(() => {
    grid.engine.value?.setSelected(selected.value)
    if (grid.engine.value && selected.value) void extras.request()
  })

  return {
    selected,
    onKeyDown,
    select: (how: 'toggle' | 'extendTo', index: number) => run(({ selection }) => selection[how](index)),
  }
}

export type Commands = ReturnType<typeof useCommands>
