import sharp from 'sharp'
import { composeSheet, drawCell } from '../compose-sheet'
import { readCellSize } from '../http/query'
import { mediaReply, type Route } from '../http/reply'
import { PromiseCache } from '../promise-cache'
import { landscapeSvg } from '../scene/landscape'
import { pictureOfMixedItem } from '../shared/feed-item'
import { SCENE_COUNT } from '../shared/scene'
import { CELLS_PER_SHEET, LARGEST_CELL_PX } from '../shared/sheet'

const cells = new PromiseCache<Buffer>(SCENE_COUNT * 2)
const sheets = new PromiseCache<Buffer>(300)

/** Sheets of the mixed feed. Its scenes repeat, but each item has a cell of its own, as in a real library. */
export const sceneSheetRoute: Route = async (url) => {
  const match = /^\/scene-sheet\/(-?\d{1,15})\.jpg$/.exec(url.pathname)
  if (!match) return undefined
  const first = Number(match[1])
  const cellPx = readCellSize(url)
  const bytes = await sheets.get(`${first} ${cellPx}`, async () => {
    const drawing = Array.from({ length: CELLS_PER_SHEET }, (_, place) => cellOf(first + place))
    return composeSheet(await Promise.all(drawing), cellPx)
  })
  return mediaReply(bytes, 'image/jpeg')
}

function cellOf(n: number): Promise<Buffer> {
  const { scene, shape } = pictureOfMixedItem(n)
  return cells.get(`${scene.index} ${shape.width} ${shape.height}`, () =>
    drawCell(sharp(Buffer.from(landscapeSvg(scene, LARGEST_CELL_PX))), shape),
  )
}

/** Draws a cell of every scene, one at a time so that requests still get their turn. */
export async function warmUpSceneCells(signal: AbortSignal): Promise<void> {
  for (let n = 0; n < SCENE_COUNT && !signal.aborted; n++) await cellOf(n)
}
