import sharp from 'sharp'
import { createSheetHandler } from '../../src/server'
import type { Figures, Row } from './results'

const CELL_PX = 128
const COLUMNS = 8
const CELL_COUNT = 64
const ROUNDS = 7

export const HANDLER_SCENE = { name: 'handler', title: `The handler: ${CELL_COUNT} cells of ${CELL_PX} px` }

const jpegOf = (jpegs: Buffer[], id: string) => jpegs[Number(id.slice(1)) % jpegs.length]!

/** The package's own handler, with an empty cache. It cannot tell that the files behind the ids repeat. */
export function handlerFor(jpegs: Buffer[]) {
  return createSheetHandler({
    find: (ids) => ids.map((id) => ({ key: id, read: async () => jpegOf(jpegs, id) })),
  })
}

type MakeSheet = (ids: string[]) => Promise<unknown>

function throughHandler(jpegs: Buffer[]): MakeSheet {
  const handle = handlerFor(jpegs)
  return async (ids) => {
    const query = `cell=${CELL_PX}&columns=${COLUMNS}&id=${ids.join('&id=')}`
    const response = await handle(new Request(`http://localhost/sheets?${query}`))
    if (!response.ok || response.headers.get('vibe-missing'))
      throw new Error(`The handler made no whole sheet: HTTP ${response.status}.`)
    return response.arrayBuffer()
  }
}

/** The least that sharp can do: scale each file once, copy the cells' rows into one buffer, and encode that. */
function throughSharp(jpegs: Buffer[]): MakeSheet {
  const cells = new Map<string, Buffer>()
  const size = { width: COLUMNS * CELL_PX, height: (CELL_COUNT / COLUMNS) * CELL_PX }
  return async (ids) => {
    const pixels = Buffer.alloc(3 * size.width * size.height)
    for (const [at, id] of ids.entries()) {
      const scaled = () => sharp(jpegOf(jpegs, id)).resize(CELL_PX, CELL_PX, { fit: 'fill' }).raw().toBuffer()
      const cell = cells.get(id) ?? (await scaled())
      cells.set(id, cell)
      const corner = CELL_PX * (Math.floor(at / COLUMNS) * size.width + (at % COLUMNS))
      for (let y = 0; y < CELL_PX; y++)
        cell.copy(pixels, 3 * (corner + y * size.width), 3 * y * CELL_PX, 3 * (y + 1) * CELL_PX)
    }
    return sharp(pixels, { raw: { ...size, channels: 3 } })
      .jpeg()
      .toBuffer()
  }
}

async function timeMs(work: () => Promise<unknown>): Promise<number> {
  const startMs = performance.now()
  await work()
  return performance.now() - startMs
}

/** Times sheets of new files, and the same cells in another order, in this process and so on the server's core. */
export async function timeHandler(jpegs: Buffer[]): Promise<Row[]> {
  const contestants = [
    { contestant: 'handler', contestantTitle: 'createSheetHandler', make: throughHandler(jpegs) },
    { contestant: 'sharp', contestantTitle: 'bare sharp', make: throughSharp(jpegs) },
  ].map((entry) => ({ ...entry, runs: [] as Figures[] }))
  for (let round = 0; round < ROUNDS; round++) {
    const ids = Array.from({ length: CELL_COUNT }, (_, at) => `p${round * CELL_COUNT + at}`)
    for (const { make, runs } of contestants) {
      const fromFilesMs = await timeMs(() => make(ids))
      runs.push({ fromFilesMs, fromCellsMs: await timeMs(() => make(ids.toReversed())) })
    }
  }
  const { name: scene, title: sceneTitle } = HANDLER_SCENE
  return contestants.map(({ contestant, contestantTitle, runs }) => {
    return { scene, sceneTitle, contestant, contestantTitle, runs }
  })
}
