import { computed, nextTick, onBeforeUnmount, shallowRef, watch } from 'vue'
import type { AwaitedPart } from '../../../feed/selection/choice'
import { Selection } from '../../../feed/selection/selection'
import { useVibe } from '../../context'

/** `v-model:selectedIds`: ties the model to the prop, and has the timeline load what it waits for. */
export function useSelection() {
  const { feed, revision, settings, timeline, emit } = useVibe()
  /** Null when selection is off. */
  const ids = computed(() => (settings.selectedIds ? new Set(settings.selectedIds.map(String)) : null))
  const awaited = shallowRef<readonly AwaitedPart[]>([])
  const settleSoon = () => void nextTick(() => model.settle())
  const model: Selection = new Selection(feed, ids.value ?? new Set(), {
    onPropose(proposed) {
      emit('update:selectedIds', proposed)
      settleSoon()
    },
    onAwait(parts) {
      awaited.value = parts
      settleSoon()
    },
  })
  const callOff = () => model.callOff()
  const demand = (parts: readonly AwaitedPart[]) =>
    timeline.value?.demand([...new Set(parts.map(({ key }) => key))], callOff)

  // One watcher, so that what the app has just done counts before what has just arrived.
  watch([ids, revision], ([given], [before]) => {
    if (given !== before) model.follow(given ?? new Set())
    if (!given) callOff()
    model.takeArrivals()
  })
  watch(awaited, demand)
  onBeforeUnmount(() => awaited.value.length > 0 && demand([]))

  /** For an app's checkbox. */
  function toggleTile(index: number, event?: Event) {
    if (!ids.value) return
    if (!(event as MouseEvent | undefined)?.shiftKey) return model.toggle(index)
    // A range only adds, so a native checkbox that is ticked must not untick itself.
    if (model.stateOf(index, index + 1) === 'all') event!.preventDefault()
    model.extendTo(index)
  }

  return { model, ids, awaited, toggleTile }
}

export type GridSelection = ReturnType<typeof useSelection>
