// The styles of `FirstScreenTiles.vue`. They travel in the HTML, so that no other page pays for them. Vue escapes
// the text of a <style>, so they can hold no quote, ampersand or angle bracket.
import { MOST_ENLARGEMENT } from '../rows/row-breaks'
import { fromWidth } from './width-rules'

/**
 * A grid's spans are plain numbers, and not every browser can divide a length into one. So three nested containers
 * each find a hexadecimal digit of the width, and pad themselves by it to leave the rest to the next.
 */
const DIGITS = [
  { selector: '.vibe-served-high', variable: '--_high', unitPx: 256 },
  { selector: '.vibe-served-middle', variable: '--_middle', unitPx: 16 },
  { selector: '.vibe-served', variable: '--_low', unitPx: 1 },
]

const WIDTH_AS_NUMBER = DIGITS.flatMap(({ selector, variable, unitPx }) =>
  Array.from({ length: 16 }, (_, digit) => {
    const rule = `${selector}{${variable}:${digit * unitPx}}`
    return digit === 0 ? rule : `@container ${fromWidth(digit * unitPx)}{${rule}}`
  }),
).join('')

/** The tiles give the grid its height until it has measured itself. */
const FRAME = `
.vibe .vibe-plane:has(.vibe-served), .vibe .vibe-plane .vibe-first-screen { position: relative }
.vibe-served-high { container-type: inline-size; padding-inline-end: calc(var(--_high) * 1px) }
.vibe-served-middle { container-type: inline-size; padding-inline-end: calc(var(--_middle) * 1px) }
.vibe-served {
  --_width: calc(var(--_high) + var(--_middle) + var(--_low));
  --_column: calc((var(--_width) - var(--_space)) / var(--_count) - var(--_space));
  position: relative;
  box-sizing: border-box;
  width: calc(var(--_width) * 1px);
  padding: var(--_gap) var(--_gap) var(--_below);
  column-gap: var(--_gap);
  align-content: start;
}
.vibe-served-tile {
  --_caption: 0;
  --_tile-width: var(--_column);
  position: relative;
  min-width: 0;
  margin-bottom: calc(var(--_caption) * 1px + var(--_gap));
  overflow: hidden;
  border-radius: var(--_radius);
}
.vibe-served-tile[href] { pointer-events: auto }
.vibe-served-picture { position: absolute; inset: 0; width: 100%; height: 100%; object-fit: cover }
.vibe-served-tile, .vibe-served-header, .vibe-served-break { display: none }
.vibe-served-header { height: var(--_section-height) }
.vibe-served-tile[data-full], .vibe-served-header {
  --_tile-width: calc(var(--_width) - 2 * var(--_space));
  grid-column: 1 / -1;
}`

/**
 * In rows of one pixel, a grid puts each tile at the first free place, which is the end of the shortest column.
 * Spans are rounded as heights are, so even close calls go the same way as in the real layout.
 */
const MASONRY = `
.vibe-served[data-layout=masonry] {
  display: grid;
  grid-template-columns: repeat(var(--_count), minmax(0, 1fr));
  grid-auto-rows: minmax(1px, auto);
}
.vibe-served[data-layout=masonry] .vibe-served-tile {
  grid-row-end: span calc(var(--_tile-width) / var(--_aspect) + var(--_caption) + var(--_space));
}`

/** Where there is no `round()`, the ratio gives the height. */
const SQUARES = `
.vibe-served[data-layout=square] { display: grid; grid-template-columns: repeat(var(--_count), minmax(0, 1fr)) }
.vibe-served[data-layout=square] .vibe-served-tile {
  width: 100%;
  height: round(var(--_tile-width) / var(--_aspect) * 1px, 1px);
  aspect-ratio: var(--_aspect);
}`

/** A tile with no width at all would fit on the line of a break. */
const ROWS = `
.vibe-served[data-layout=rows] { --_enlargement: ${MOST_ENLARGEMENT}; display: flex; flex-wrap: wrap; align-items: start }
.vibe-served[data-layout=rows] .vibe-served-tile {
  flex: calc(var(--_aspect) * 100) 0 0.05px;
  max-width: calc(var(--_aspect) * var(--_enlargement) * var(--_row-height) * 1px);
  aspect-ratio: var(--_aspect);
}
.vibe-served[data-layout=rows] .vibe-served-tile[data-full], .vibe-served-header, .vibe-served-break {
  flex: 0 0 100%;
  max-width: none;
}`

export const SHARED_CSS = WIDTH_AS_NUMBER + [FRAME, MASONRY, SQUARES, ROWS].join('').replace(/\n */g, '')
