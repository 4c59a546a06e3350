import { bisect } from '../../../feed/bisect'
import type { FeedView, OutlineSection } from '../../../feed/feed-view'
import type { VibeRect } from '../../types'
import type { Columns } from '../columns'
import type { Blocks, Edit, EditableLayout } from '../layout'
import type { TileShapes } from '../tile-shapes'
import { shapesOf, type Block } from './block'
import type { Placeholders } from './placeholders'

export interface TimelineParts {
  feed: Pick<FeedView, 'outline'>
  shapes: TileShapes
  /** Lays out one loaded section. */
  createTiles(shapes: TileShapes, columns: Columns, headerHeightPx: number): EditableLayout
  createPlaceholders(columns: Columns): Placeholders
}

const WHOLE: Edit = { firstIndex: 0 }

/**
 * A stack of blocks, one for each section of the outline. A loaded section is a layout of its own, and an unloaded
 * one is only a count, so time and memory follow the sections and what has loaded, never the total.
 */
export class Timeline implements EditableLayout {
  readonly topPx = 0
  readonly filledTopPx = 0
  /** One for each section of the outline. */
  sections: Block[] = []
  length = 0
  bottomPx = 0
  tallestPx = 0
  columns: Columns
  headerHeightPx: number
  readonly blocks: Blocks = {
    hasLoaded: (index) => Boolean(this.#blockAt(index)?.tiles),
    areOutdated: () =>
      this.#outline.length !== this.sections.length ||
      !this.#outline.every((section, at) => standsFor(this.sections[at]!, section)),
    update: () => this.#takeOutline(),
  }
  readonly #parts: TimelineParts
  #placeholders: Placeholders
  /** Tiles are mostly asked for in order, which spares a search for each. */
  #lastAsked: Block | undefined

  constructor(parts: TimelineParts, columns: Columns, headerHeightPx: number) {
    this.#parts = parts
    this.columns = columns
    this.headerHeightPx = headerHeightPx
    this.#placeholders = parts.createPlaceholders(columns)
    this.rebuild()
  }

  get filledBottomPx(): number {
    return this.bottomPx
  }

  rectOf(index: number, into = { x: 0, y: 0, width: 0, height: 0 }): VibeRect {
    const block = this.#blockAt(index)
    if (!block) return Object.assign(into, { y: NaN })
    const cells = block.tiles ?? this.#placeholders
    cells.rectOf(index - block.index, into)
    into.y += block.offsetPx
    return into
  }

  captionOf(index: number): number {
    const block = this.#blockAt(index)
    return block?.tiles?.captionOf(index - block.index) ?? 0
  }

  nominalWidthOf(index: number): number {
    const block = this.#blockAt(index)
    return block?.tiles?.nominalWidthOf(index - block.index) ?? this.#placeholders.widthPx
  }

  forEachIn(topPx: number, bottomPx: number, visit: (index: number) => void): void {
    const blocks = this.sections
    const first = bisect(blocks.length, (at) => blocks[at]!.topPx + blocks[at]!.heightPx > topPx)
    for (let at = first; at < blocks.length && blocks[at]!.topPx < bottomPx; at++) {
      const { index, length, tiles, offsetPx } = blocks[at]!
      const visitPlace = (place: number) => visit(index + place)
      if (tiles) tiles.forEachIn(topPx - offsetPx, bottomPx - offsetPx, visitPlace)
      else this.#placeholders.forEachIn(length, topPx - offsetPx, bottomPx - offsetPx, visitPlace)
    }
  }

  rebuild(): void {
    this.sections = []
    this.#takeOutline()
  }

  resize(columns: Columns, headerHeightPx: number): void {
    this.columns = columns
    this.headerHeightPx = headerHeightPx
    this.#placeholders = this.#parts.createPlaceholders(columns)
    for (const { tiles } of this.sections) tiles?.resize(columns, headerHeightPx)
    this.#stack()
  }

  firstChanged(edit: Edit): number {
    const outline = this.#outline
    const revised = this.sections.find((block, at) => block.revision !== outline[at]?.revision)
    if (revised) return Math.max(revised.index, edit.firstIndex)
    for (const block of this.sections) {
      const place = this.#reaches(edit, block)
        ? block.tiles?.firstChanged(this.#within(edit, block))
        : Infinity
      if (place !== undefined && place < Infinity) return block.index + place
    }
    return Infinity
  }

  layFrom(edit: Edit): void {
    this.#takeEdit(edit, (_, tiles, part) => tiles.layFrom(part))
  }

  layAround(edit: Edit, oldKept: number, newKept: number): boolean {
    const keptBlock = this.#blockAt(oldKept)!
    const oldPlace = oldKept - keptBlock.index
    let isKept = true
    this.#takeEdit(edit, (block, tiles, part) => {
      if (block !== keptBlock) return tiles.layFrom(part)
      const newPlace = newKept - block.index
      const firstIndex = Math.min(tiles.firstChanged(part), oldPlace, newPlace)
      const isAbove = newPlace < block.length && (firstIndex < oldPlace || newPlace !== oldPlace)
      if (isAbove) isKept = tiles.layAround({ ...part, firstIndex }, oldPlace, newPlace)
      else tiles.layFrom(part)
    })
    return isKept && this.#blockAt(newKept) === keptBlock
  }

  /** A timeline has no pages: sections that come before the first arrive with the outline. */
  prepend(): void {
    this.#takeOutline()
  }

  get #outline(): readonly OutlineSection[] {
    return this.#parts.feed.outline ?? []
  }

  #blockAt(index: number): Block | undefined {
    const last = this.#lastAsked
    if (last && index >= last.index && index < last.index + last.length) return last
    const blocks = this.sections
    this.#lastAsked = blocks[bisect(blocks.length, (at) => blocks[at]!.index > index) - 1]
    return this.#lastAsked
  }

  #takeOutline(): void {
    const { shapes, createTiles } = this.#parts
    const known = new Map(this.sections.map((block) => [block.key, block]))
    this.sections = this.#outline.map(({ key, start, length, revision, isLoaded }) => {
      const block = known.get(key) ?? {
        key,
        index: 0,
        length,
        revision,
        tiles: null,
        topPx: 0,
        heightPx: 0,
        offsetPx: 0,
      }
      const isRevised = block.revision !== revision
      block.index = start
      block.length = length
      block.revision = revision
      if (!isLoaded) block.tiles = null
      else if (!block.tiles)
        block.tiles = createTiles(shapesOf(block, shapes), this.columns, this.headerHeightPx)
      else if (isRevised) block.tiles.layFrom(WHOLE)
      return block
    })
    this.#stack()
  }

  /** Has `lay` take in its part of an edit for each loaded section that the edit bears on. */
  #takeEdit(edit: Edit, lay: (block: Block, tiles: EditableLayout, part: Edit) => void): void {
    const outline = this.#outline
    // The feed says which sections it changed. Where it changed none, shapes were learnt or measured.
    const isFromFeed = this.sections.some((block, at) => block.revision !== outline[at]!.revision)
    this.sections.forEach((block, at) => {
      const { start, length, revision } = outline[at]!
      const isTouched = isFromFeed ? block.revision !== revision : this.#reaches(edit, block)
      block.index = start
      block.length = length
      block.revision = revision
      if (isTouched && block.tiles) lay(block, block.tiles, isFromFeed ? WHOLE : this.#within(edit, block))
    })
    this.#stack()
  }

  #reaches({ firstIndex, unchangedAtEnd = 0 }: Edit, { index, length }: Block): boolean {
    return index + length > firstIndex && index < this.length - unchangedAtEnd
  }

  #within({ firstIndex, unchangedAtEnd = 0, heldUntil = 0 }: Edit, { index, length }: Block): Edit {
    const placeOf = (other: number) => Math.min(length, Math.max(0, other - index))
    return {
      firstIndex: placeOf(firstIndex),
      unchangedAtEnd: length - placeOf(this.length - unchangedAtEnd),
      heldUntil: placeOf(heldUntil),
    }
  }

  #stack(): void {
    const { gapPx } = this.columns
    let topPx = gapPx
    this.length = 0
    this.tallestPx = this.#placeholders.heightPx
    for (const block of this.sections) {
      const { tiles, length } = block
      block.topPx = topPx
      if (tiles) {
        block.offsetPx = topPx - tiles.topPx - gapPx
        block.heightPx = tiles.bottomPx - tiles.topPx - gapPx
        this.tallestPx = Math.max(this.tallestPx, tiles.tallestPx)
      } else {
        block.offsetPx = topPx + this.headerHeightPx
        block.heightPx = this.headerHeightPx + this.#placeholders.heightOf(length)
      }
      topPx += block.heightPx
      this.length += length
    }
    this.bottomPx = this.length > 0 ? topPx : 0
    this.#lastAsked = undefined
  }
}

/** Whether at most the items of a loaded section have changed since the block was laid. */
function standsFor(block: Block, { key, isLoaded, length }: OutlineSection): boolean {
  return block.key === key && (block.tiles ? isLoaded : !isLoaded && block.length === length)
}
