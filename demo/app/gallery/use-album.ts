import type { VibeItemDragEvent, VibeViewerItem } from 'vibe-canvas'
import { shallowRef } from 'vue'

/** One album, for as long as the page is open. */
export function useAlbum() {
  const albumItems = shallowRef<VibeViewerItem[]>([])
  /** Empty unless a drag from the grid is under way. */
  const draggedItems = shallowRef<VibeViewerItem[]>([])

  function addToAlbum(items: VibeViewerItem[]) {
    const known = new Set(albumItems.value.map(({ id }) => id))
    albumItems.value = [...items.filter(({ id }) => !known.has(id)), ...albumItems.value]
  }

  function onDragStart({ items }: VibeItemDragEvent) {
    draggedItems.value = items
  }

  return { albumItems, draggedItems, addToAlbum, onDragStart }
}
