import { watch, type Ref } from 'vue'
import { isUnloaded, itemId } from '../../../feed/item'
import type { VibeContext } from '../../context'

/** `v-model:selectedIds`. The app owns the list; this only proposes the next one. */
export function createSelection(vibe: VibeContext, selected: Readonly<Ref<ReadonlySet<string> | null>>) {
  const { feed, status, timeline, emit } = vibe
  /** The tile that a range starts from. */
  let anchorSerial = -1
  /** The serials at the ends of a range that is waiting for sections to load. */
  let awaited: number[] | null = null

  /** Returns whether all of them had loaded. */
  function add(start: number, end: number): boolean {
    const ids = new Set(selected.value)
    let isWhole = true
    for (let index = start; index < end; index++) {
      const item = feed.rawItemAt(index)!
      if (isUnloaded(item)) isWhole = false
      else ids.add(itemId(item))
    }
    emit('update:selectedIds', [...ids])
    return isWhole
  }

  /** Adds a range now, and again once the sections in it have loaded. */
  async function addBetween(from: number, to: number) {
    const start = Math.min(from, to)
    const end = Math.max(from, to) + 1
    if (add(start, end)) return
    const serials = [feed.serialAt(start), feed.serialAt(end - 1)]
    awaited = serials
    // Whoever clears the selection, the user or the app, wants no more of it.
    const stopWatching = watch(selected, (ids, before) => {
      if (ids?.size || !before?.size) return
      awaited = null
      void timeline.value?.load(0, 0)
    })
    await timeline.value?.load(start, end)
    stopWatching()
    if (awaited !== serials) return
    awaited = null
    // An end that a short reply has done away with was the active tile, and that has moved next door.
    const ends = serials
      .map((serial) => feed.indexOfSerial(serial))
      .map((at) => (at < 0 ? status.activeIndex : at))
    add(Math.min(...ends), Math.min(feed.length, Math.max(...ends) + 1))
  }

  function toggle(index: number) {
    const item = feed.rawItemAt(index)
    if (!item || isUnloaded(item)) return
    const ids = new Set(selected.value)
    if (!ids.delete(itemId(item))) ids.add(itemId(item))
    anchorSerial = feed.serialAt(index)
    emit('update:selectedIds', [...ids])
  }

  /** Adds everything between the last toggled tile, or else `fallback`, and `index`. */
  function extendTo(index: number, fallback = index) {
    if (index >= feed.length) return
    const known = selected.value?.size && anchorSerial >= 0 ? feed.indexOfSerial(anchorSerial) : -1
    const from = known < 0 ? fallback : known
    anchorSerial = feed.serialAt(from)
    void addBetween(from, index)
  }

  return {
    selected,
    toggle,
    extendTo,
    selectAll: () => add(0, feed.length),
    clear: () => emit('update:selectedIds', []),
  }
}

export type Selection = ReturnType<typeof createSelection>
