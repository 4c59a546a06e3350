// Every kind of layout. A plain masonry grid never loads this file: see `lazy-layouts.ts`.
import type { FeedView } from '../../feed/feed-view'
import type { Columns } from './columns'
import type { EditableLayout, LayoutKind } from './layout'
import { Masonry } from './masonry/masonry'
import { JustifiedRows } from './rows/justified-rows'
import { Squares } from './square/squares'
import { ESTIMATED_CAPTION_PX, type ItemShapes, type TileShapes } from './tile-shapes'
import { Placeholders } from './timeline/placeholders'
import { Timeline } from './timeline/timeline'

const KINDS = { masonry: Masonry, rows: JustifiedRows, square: Squares } satisfies Record<LayoutKind, unknown>

export function createLayout(
  shapes: ItemShapes,
  columns: Columns,
  headerHeightPx: number,
  kind: LayoutKind,
  feed: Pick<FeedView, 'outline'>,
): EditableLayout {
  const createTiles = (part: TileShapes, at: Columns, headerPx: number) => {
    const layout = new KINDS[kind](part, at, headerPx)
    layout.rebuild()
    return layout
  }
  if (!feed.outline) return createTiles(shapes, columns, headerHeightPx)
  const createPlaceholders = (at: Columns) => {
    // The app's function is never asked about an item that has not loaded.
    const { captionHeight } = shapes.options
    const captionPx = typeof captionHeight === 'number' ? Math.ceil(captionHeight) : ESTIMATED_CAPTION_PX
    return new Placeholders(kind, at, captionPx)
  }
  return new Timeline({ feed, shapes, createTiles, createPlaceholders }, columns, headerHeightPx)
}
