import type { StampSheet } from '../paint/stage'
import { contextOf, createCanvas, releaseImage, type Size } from '../pictures/bitmap'
import type { VibeRect } from '../types'
import { drawBadge, type PlacedBadge } from './draw'
import type { Theme } from './theme'

const PAGE_SIDE_PX = 1024
/** With more pages than this, the next repaint starts afresh. */
const KEPT_PAGES = 4
/** Leaves each repaint room to cover half of a 4K screen's band with badges that all differ. */
const MOST_PAGES = 12

interface Page extends StampSheet {
  /** By height, where the next badge goes in the row that is being filled. */
  rows: Map<number, { x: number; y: number }>
  usedPx: number
}

export interface Cell extends VibeRect {
  page: Page
}

/** Each distinct badge, drawn once at its size in device px. */
export class BadgeAtlas {
  pixelRatio = 1
  readonly #owner: Document
  readonly #cells = new Map<string, Cell>()
  #pages: Page[] = []
  #theme: Theme | undefined

  constructor(owner: Document) {
    this.#owner = owner
  }

  /** Call before a repaint, while no cell is in use. */
  begin(theme: Theme, pixelRatio: number): void {
    if (!this.keepsCellsFor(theme) || pixelRatio !== this.pixelRatio) this.clear()
    this.#theme = theme
    this.pixelRatio = pixelRatio
  }

  /** Whether what is drawn now will still be there after the next `begin`. */
  keepsCellsFor(theme: Theme): boolean {
    return theme === this.#theme && this.#pages.length <= KEPT_PAGES
  }

  /** `look` is the same for badges that look the same. Undefined when there is no room. */
  cellOf(look: string, badge: PlacedBadge): Cell | undefined {
    const known = this.#cells.get(look)
    if (known) return known
    const device = (px: number) => Math.max(1, Math.round(px * this.pixelRatio))
    const cell = this.#findRoom({ width: device(badge.width), height: device(badge.height) })
    if (!cell) return undefined
    drawBadge(contextOf(cell.page.canvas), badge, cell, this.#theme!, this.pixelRatio)
    cell.page.revision++
    this.#cells.set(look, cell)
    return cell
  }

  clear(): void {
    for (const { canvas } of this.#pages) releaseImage(canvas)
    this.#pages = []
    this.#cells.clear()
  }

  #findRoom(size: Size): Cell | undefined {
    const last = this.#pages.at(-1)
    const cell = last && takeRoom(last, size)
    if (cell || this.#pages.length === MOST_PAGES) return cell
    const pageSize = {
      width: Math.max(PAGE_SIDE_PX, size.width),
      height: Math.max(PAGE_SIDE_PX, size.height),
    }
    const page = { canvas: createCanvas(pageSize, this.#owner), revision: 0, rows: new Map(), usedPx: 0 }
    this.#pages.push(page)
    return takeRoom(page, size)
  }
}

/** A clear pixel between cells keeps filtering from mixing them. */
function takeRoom(page: Page, { width, height }: Size): Cell | undefined {
  let row = page.rows.get(height)
  if (!row || row.x + width > page.canvas.width) {
    if (page.usedPx + height > page.canvas.height || width > page.canvas.width) return undefined
    row = { x: 0, y: page.usedPx }
    page.rows.set(height, row)
    page.usedPx += height + 1
  }
  const cell = { page, x: row.x, y: row.y, width, height }
  row.x += width + 1
  return cell
}
