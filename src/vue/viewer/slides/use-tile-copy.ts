import { shallowRef } from 'vue'
import { useVibe } from '../../context'
import { copyPicture, type Picture } from '../media/picture'
import { useOwnWindow } from '../surroundings/use-own-window'

/** Beyond this it is an `<img>` with a whole original, which a canvas would decode on the main thread. */
const MOST_COPIED_PIXELS = 4_000_000

/** The picture that the grid holds for an item, copied at once, so that a slide's first frame shows it. */
export function useTileCopy(index: number) {
  const { settings, grid } = useVibe()
  const { ownWindow, isSimulated } = useOwnWindow()
  // A screenshot must not depend on what the grid had loaded.
  const held = settings.deterministic || isSimulated ? null : grid.value?.pictureOf(index)
  const pixels = held ? held.frame.width * held.frame.height : 0
  const isCopied = held && pixels > 0 && pixels <= MOST_COPIED_PIXELS
  return shallowRef<Picture | null>(
    isCopied ? copyPicture(held.image, held.frame, ownWindow!.document) : null,
  )
}
