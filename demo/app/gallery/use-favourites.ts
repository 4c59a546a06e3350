import type { VibeBadge, VibeViewerItem } from 'vibe-canvas'
import { reactive } from 'vue'
import { folderName } from '../folder-name'
import { durationOf } from './describe-item'
import heart from './heart.svg'

const FAVOURITE: VibeBadge = { icon: heart, label: 'Favourite', corner: 'top-end' }
/** So that the generated items have favourites to show. */
const isPreset = (id: string) => folderName === null && Number(/\d+$/.exec(id)) % 7 === 4

/** Which items are favourites, for as long as the page is open, and the badges that show it. */
export function useFavourites() {
  const chosen = reactive(new Map<string, boolean>())
  const isFavourite = (id: string) => chosen.get(id) ?? isPreset(id)

  function toggleFavourite(ids: string[]) {
    const areAll = ids.every(isFavourite)
    for (const id of ids) chosen.set(id, !areAll)
  }

  function itemBadges(item: VibeViewerItem) {
    const text = durationOf(item)
    return [isFavourite(item.id) && FAVOURITE, text ? { text } : null]
  }

  return { isFavourite, toggleFavourite, itemBadges }
}
