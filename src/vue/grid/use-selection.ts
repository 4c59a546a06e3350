import { computed, watchEffect } from 'vue'
import { isUnloaded, itemId } from '../../feed/item'
import { useVibe } from '../context'
import type { Grid } from './grid-context'

/** `v-model:selectedIds`. The app owns the list; this only proposes the next one. */
export function useSelection({ engine }: Grid) {
  const { feed, settings, emit } = useVibe()
  const selected = computed(() => (settings.selectedIds ? new Set(settings.selectedIds.map(String)) : null))
  /** The tile that a range starts from. */
  let anchorSerial = -1

  watchEffect(() => engine.value?.setSelected(selected.value))

  function add(start: number, end: number) {
    const ids = new Set(selected.value)
    for (let index = start; index < end; index++) {
      const item = feed.rawItemAt(index)!
      if (!isUnloaded(item)) ids.add(itemId(item))
    }
    emit('update:selectedIds', [...ids])
  }

  function toggle(index: number) {
    const item = feed.rawItemAt(index)!
    if (isUnloaded(item)) return
    const ids = new Set(selected.value)
    if (!ids.delete(itemId(item))) ids.add(itemId(item))
    anchorSerial = feed.serialAt(index)
    emit('update:selectedIds', [...ids])
  }

  /** Adds everything between the last toggled tile, or else `fallback`, and `index`. */
  function extendTo(index: number, fallback = index) {
    const known = selected.value?.size && anchorSerial >= 0 ? feed.indexOfSerial(anchorSerial) : -1
    const from = known < 0 ? fallback : known
    anchorSerial = feed.serialAt(from)
    add(Math.min(from, index), Math.max(from, index) + 1)
  }

  return {
    selected,
    toggle,
    extendTo,
    selectAll: () => add(0, feed.length),
    clear: () => emit('update:selectedIds', []),
  }
}

export type Selection = ReturnType<typeof useSelection>
