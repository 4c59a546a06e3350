import { shallowRef } from 'vue'
import type { HeldPicture } from '../../../render/types'
import { useVibe } from '../../context'
import { copyPicture, stretchCell, type Picture } from '../media/picture'
import { useOwnWindow } from '../surroundings/use-own-window'

/** Beyond this it is an `<img>` with a whole original, which a canvas would decode on the main thread. */
const MOST_COPIED_PIXELS = 4_000_000

/** The picture that the grid holds for an item, copied at once, so that a slide's first frame shows it. */
export function useTileCopy(index: number) {
  const { settings, grid } = useVibe()
  const { ownWindow, isSimulated } = useOwnWindow()
  // A screenshot must not depend on what the grid had loaded.
  const held = settings.deterministic || isSimulated ? null : grid.value?.pictureOf(index)
  return shallowRef(held ? copyOf(held, ownWindow!.document) : null)
}

function copyOf({ image, frame, aspect }: HeldPicture, ownDocument: Document): Picture | null {
  const pixels = frame.width * frame.height
  if (pixels === 0 || pixels > MOST_COPIED_PIXELS) return null
  return aspect ? stretchCell(image, frame, aspect, ownDocument) : copyPicture(image, frame, ownDocument)
}
