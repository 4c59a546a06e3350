import type { EditableLayout, PinningLayout } from './layout'
import type { Masonry } from './masonry/masonry'
import { PinnedMasonry } from './masonry/pinned-masonry'

/** The same layout, able to pin tiles. Only the masonry that a grid starts with is not. */
export function withPins(layout: EditableLayout): PinningLayout {
  return 'layAround' in layout ? (layout as PinningLayout) : PinnedMasonry.from(layout as Masonry)
}
