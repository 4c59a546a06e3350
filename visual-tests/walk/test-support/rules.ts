import { colorDistance, expect, readPixels, swatchColor } from '../../test-support'

/** Sheets are lossy, and this is still well under the 40 that separates any two swatches. */
const COLOR_TOLERANCE = 20

const idsOf = (items) => items.map(({ id }) => id)

/** The feed holds what the model does, and the app has been told the truth. */
export function checkState(
  { mode, status, active, tiles, slide, loadedIds, model, failed, props, hasGrid },
  { source },
) {
  const ids = idsOf(model)
  const start = source === 'resolve' ? Math.max(0, ids.indexOf(loadedIds[0])) : 0
  if (source === 'items') expect(loadedIds, 'the items').toEqual(ids)
  if (source === 'resolve') expect(loadedIds, 'the pages').toEqual(ids.slice(start, start + loadedIds.length))
  if (source === 'sections') {
    // A section that is far away, or has failed, may be out of date.
    const shown = (mode === 'list' ? tiles : [active]).filter(
      ({ section }) => section && !failed.includes(section),
    )
    for (const [key, inSection] of groupBySection(shown)) {
      const expected = idsOf(model.filter(({ section }) => section === key))
      const offset = expected.indexOf(inSection[0].id) - inSection[0].index
      expect(idsOf(inSection), `section ${key}`).toEqual(
        inSection.map(({ index }) => expected[index + offset] ?? 'none'),
      )
    }
  }
  if (active.id) expect(props.activeId, 'v-model:activeId').toBe(active.id)
  if (mode === 'fullscreen' && active.id) expect(slide?.id, 'the slide').toBe(active.id)
  if (mode === 'list' && hasGrid && status.itemCount > 0)
    expect(tiles.length, 'tiles in view').toBeGreaterThan(0)
}

function groupBySection(tiles) {
  const keys = new Set(tiles.map(({ section }) => section))
  return [...keys].map((key) => [key, tiles.filter(({ section }) => section === key)])
}

/** The item itself if it is left, else the next one that is, else the one before. */
function nearestLeft(before, after, id) {
  const left = new Set(idsOf(after.model))
  const ids = idsOf(before.model)
  const position = ids.indexOf(id)
  return [...ids.slice(position), ...ids.slice(0, position).reverse()].find((other) => left.has(other))
}

/**
 * - `reaches`: the id or index of an item that is now active, and whole in view.
 * - `showsActive`: the active tile is in view.
 * - `showsSection`: the section of this key is in view.
 * - `keepsPlace`: the user is where they were, or at the nearest thing that is left.
 * - `keepsActive`: besides, an active tile that was in view still is.
 * - `keepsTiles`: besides, no tile in view has moved.
 */
export function checkPlace(
  before,
  after,
  { reaches, showsActive, showsSection, keepsPlace, keepsActive, keepsTiles },
) {
  const tileOf = (seen, id) => seen.tiles.find((tile) => tile.id === id)
  if (reaches !== undefined && after.failed.length === 0) {
    expect(typeof reaches === 'number' ? after.active.index : after.active.id, 'the destination').toBe(
      reaches,
    )
    if (after.mode === 'list') checkWhole(tileOf(after, after.active.id), after.heightPx)
  }
  if (showsActive && after.active.id)
    expect(idsOf(after.tiles), 'the active tile is in view').toContain(after.active.id)
  if (showsSection)
    expect(
      after.tiles.map(({ section }) => section),
      "the label's section",
    ).toContain(showsSection)
  if (!(keepsPlace || keepsActive || keepsTiles) || after.model.length === 0) return
  // A failed section is out of date, and the model cannot say what it shows.
  if (before.failed.length + after.failed.length > 0 || !before.active.id) return

  if (before.mode === 'fullscreen' || after.mode === 'fullscreen') {
    return expect(after.active.id, 'the open item').toBe(nearestLeft(before, after, before.active.id))
  }
  if (keepsActive && tileOf(before, before.active.id) && before.active.index > 0) {
    const held = [before.active.id, tileOf(before, before.pressedId)?.id].filter(
      (id) => id && tileOf(after, id),
    )
    expect(held, 'the active tile, or the one last pressed, stays in view').not.toEqual([])
  }
  if (before.isAtTop) return

  const left = new Set(idsOf(after.model))
  const survivors = idsOf(before.tiles).filter((id) => left.has(id))
  const nearest = survivors.length > 0 ? survivors : [nearestLeft(before, after, before.tiles[0].id)]
  expect(
    nearest.filter((id) => tileOf(after, id)),
    `one of ${nearest} is in view`,
  ).not.toEqual([])
  if (!keepsTiles || after.isAtTop) return
  const moved = survivors.filter(
    (id) => JSON.stringify(tileOf(before, id).rect) !== JSON.stringify(tileOf(after, id)?.rect),
  )
  expect(moved, 'tiles that moved').toEqual([])
}

function checkWhole(tile, heightPx) {
  expect(tile, 'the destination is in view').toBeDefined()
  const { y, height } = tile.rect
  // It may be too tall to fit below a header, and with its caption.
  if (height < heightPx - 150)
    expect([y >= -1, y + height <= heightPx + 1], `${y} + ${height} is whole`).toEqual([true, true])
}

/** Every tile in view, or else the slide, shows its own item's picture. */
export async function checkPictures(page, { mode, tiles, slide, active, props, hasCanvas }) {
  const isPlain = ({ id, rect }) => id && !(rect.width < 64 && props.selectedIds?.includes(id))
  const shown = mode === 'list' ? tiles.filter(isPlain) : [{ ...active, centre: active.id && slide.centre }]
  const points = shown.filter(({ centre }) => centre)
  if (points.length === 0) return
  if (mode === 'list') expect(hasCanvas, 'a canvas paints').toBe(props.renderer !== 'dom')
  const pixels = await readPixels(page)
  const wrong = points
    .map(({ id, swatch, centre }) => ({
      id,
      color: pixels.colorAt(centre.x, centre.y),
      expected: swatchColor(swatch),
    }))
    .filter(({ color, expected }) => colorDistance(color, expected) > COLOR_TOLERANCE)
  expect(wrong.slice(0, 3), 'wrong pictures').toEqual([])
}
