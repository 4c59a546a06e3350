import type { EditableLayout, Section } from '../layout'
import type { TileShapes } from '../tile-shapes'

/** One section of a timeline, as it was last laid. */
export interface Block extends Section {
  readonly key: string
  length: number
  revision: number
  /** Header and closing gap included. */
  heightPx: number
  /** Its tiles and header, as a layout of their own. Null until the section has loaded. */
  tiles: EditableLayout | null
  /** Add this to a height in `tiles`, or among the placeholders, for the height in the timeline. */
  offsetPx: number
}

/** The block's part of all the shapes, wherever the block has moved to. */
export function shapesOf(block: Block, all: TileShapes): TileShapes {
  return {
    get length() {
      return block.length
    },
    aspectAt: (place, isWhole) => all.aspectAt(block.index + place, isWhole),
    spansRow: (place) => all.spansRow(block.index + place),
    startsSection: (place) => place === 0,
    captionAt: (place, widthPx) => all.captionAt(block.index + place, widthPx),
  }
}
