// A first screen for a server's HTML. The server knows no width, so it has the browser do the layout, in CSS.
import { createLayout } from './all-layouts'
import { measureColumns, type ColumnOptions } from './columns'
import type { LayoutKind, EditableLayout } from './layout'
import { addColumnRules } from './served/column-rules'
import { addRowRules } from './served/row-rules'
import type { Scene } from './served/scene'
import { SHARED_CSS } from './served/shared-css'
import { WidthRules } from './served/width-rules'
import type { TableLayout } from './table-layout'
import type { ItemShapes } from './tile-shapes'

/** For what CSS cannot work out: the app's caption heights and picture sizes. */
const TYPICAL_WIDTH_PX = 1280
const TYPICAL_HEIGHT_PX = 900
const TYPICAL_HEADER_PX = 48

export interface ServedTile {
  aspect: number
  captionPx: number
  typicalWidthPx: number
  spansRow: boolean
  startsSection: boolean
  /** Otherwise only some screens show it, and the rest should not download it. */
  isOnTypicalScreen: boolean
}

export interface ServedLayout {
  /** Those that are on the first screen at some width. */
  tiles: ServedTile[]
  /** What `css` calls the element whose width it follows. */
  containerName: string
  css: string
}

/** `hasMore` says that the list goes on after `shapes`. */
export function createServedLayout(
  shapes: ItemShapes,
  kind: LayoutKind,
  options: Omit<ColumnOptions, 'widthPx'>,
  hasMore: boolean,
): ServedLayout {
  const columnsAt = (widthPx: number) => measureColumns({ ...options, widthPx })
  const typical = columnsAt(TYPICAL_WIDTH_PX)
  const layout = createLayout(shapes, typical, TYPICAL_HEADER_PX, kind, { outline: null })
  const scene: Scene = { layout: layout as EditableLayout & TableLayout, options, columnsAt, hasMore }
  const { table } = scene.layout
  const tiles = Array.from({ length: shapes.length }, (_, index) => ({
    aspect: table.aspects[index]!,
    captionPx: layout.captionOf(index),
    typicalWidthPx: layout.rectOf(index).width,
    spansRow: table.spansRow(index),
    startsSection: table.startsSection(index),
    isOnTypicalScreen: layout.rectOf(index).y < TYPICAL_HEIGHT_PX,
  }))

  const rules = new WidthRules()
  if (kind === 'rows') addRowRules(scene, rules)
  else addColumnRules(scene, rules)
  const { containerName, css } = rules.finish()
  return { tiles: tiles.slice(0, rules.mostShownCount), containerName, css: SHARED_CSS + css }
}
