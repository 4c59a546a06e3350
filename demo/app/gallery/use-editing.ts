import type { VibeHandle } from 'vibe-canvas'
import { computed, shallowRef, type Ref } from 'vue'

/** Selection, removal and undo. Removal only hides items: no file is touched. */
export function useEditing(vibe: Readonly<Ref<VibeHandle | null>>, activeId: Readonly<Ref<string | null>>) {
  // Shallow, since Ctrl+A can select a million.
  const selectedIds = shallowRef<string[]>([])
  const removedCount = computed(() => vibe.value?.status.removedCount ?? 0)

  function selectedItems() {
    const ids = new Set(selectedIds.value)
    return vibe.value!.getItems().filter(({ id }) => ids.has(id))
  }

  function remove(ids: string[]) {
    const removed = new Set(vibe.value!.remove(ids).ids)
    selectedIds.value = selectedIds.value.filter((id) => !removed.has(id))
  }

  const undo = () => vibe.value!.undo()

  function removeByKey() {
    if (vibe.value!.status.surfaceMode === 'list') remove(selectedIds.value)
    else if (activeId.value) remove([activeId.value])
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key === 'Delete' || event.key === 'Backspace') removeByKey()
    else if (event.key === 'z' && (event.ctrlKey || event.metaKey)) undo()
    else return
    event.preventDefault()
  }

  return { selectedIds, removedCount, selectedItems, remove, undo, onKeyDown }
}
