import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import sharp, { type Sharp } from 'sharp'
import { startMediaServer } from '../../media-server'
import { photoSize, photoUrl } from '../../media-server/shared/photo'
import { seededRandom } from '../../media-server/shared/random'
import { SCENE_COUNT } from '../../media-server/shared/scene'
import { SHEET, type FileKind, type PictureKind } from '../page/photos'
import { PROJECT_FOLDER } from './bundle'

/** Where Linux distributions keep their wallpapers. */
export const WALLPAPER_FOLDER = '/usr/share/backgrounds'
/** So many different files are served under all the URLs. A browser cannot tell that they repeat. */
const VARIANT_COUNTS = { file: SCENE_COUNT, sheet: 4 }
const SOURCE_WIDTH_PX = 1600

const ENCODERS: Record<FileKind, (image: Sharp) => Sharp> = {
  jpg: (image) => image.jpeg({ quality: 80 }),
  // Stored on its side, as a phone's camera does.
  'turned.jpg': (image) => image.rotate(-90).withMetadata({ orientation: 6 }).jpeg({ quality: 80 }),
  'small.jpg': (image) => image.resize(64).jpeg({ quality: 80 }),
  webp: (image) => image.resize(256).webp({ quality: 80 }),
  avif: (image) => image.resize(256).avif({ quality: 50, effort: 1 }),
  png: (image) => image.resize(256).png(),
}

async function decoded(image: Sharp): Promise<Sharp> {
  const { data, info } = await image.removeAlpha().raw().toBuffer({ resolveWithObject: true })
  return sharp(data, { raw: info })
}

const times = <Result>(count: number, make: (n: number) => Promise<Result>) =>
  Promise.all(Array.from({ length: count }, (_, n) => make(n)))

async function cropPhotographs(paths: string[]): Promise<Sharp[]> {
  const sources = await Promise.all(
    paths.map((path) => decoded(sharp(path).rotate().resize(SOURCE_WIDTH_PX))),
  )
  return times(VARIANT_COUNTS.file, async (n) => {
    const random = seededRandom(n)
    const source = sources[n % sources.length]!.clone()
    const whole = await source.metadata()
    const size = photoSize(n)
    const scale = Math.min(whole.width / size.width, whole.height / size.height) * (0.6 + 0.4 * random())
    const width = Math.floor(size.width * scale)
    const height = Math.floor(size.height * scale)
    const left = Math.floor((whole.width - width) * random())
    const top = Math.floor((whole.height - height) * random())
    return decoded(source.extract({ left, top, width, height }).resize(size))
  })
}

async function generatePhotos(): Promise<Sharp[]> {
  const server = await startMediaServer()
  try {
    return await times(VARIANT_COUNTS.file, async (n) => {
      const reply = await fetch(photoUrl(n, server.origin))
      return decoded(sharp(await reply.arrayBuffer()))
    })
  } finally {
    await server.close()
  }
}

async function makeSheets(photos: Sharp[]): Promise<Buffer[]> {
  const { cellPx, columns, cellCount } = SHEET
  const cells = await Promise.all(
    photos.map((photo) => photo.clone().resize(cellPx, cellPx).raw().toBuffer()),
  )
  const sidePx = cellPx * columns
  return times(VARIANT_COUNTS.sheet, (n) => {
    const random = seededRandom(n)
    const pixels = Buffer.alloc(3 * sidePx * sidePx)
    for (let at = 0; at < cellCount; at++) {
      const cell = cells[Math.floor(random() * cells.length)]!
      const corner = cellPx * (Math.floor(at / columns) * sidePx + (at % columns))
      for (let y = 0; y < cellPx; y++)
        cell.copy(pixels, 3 * (corner + y * sidePx), 3 * y * cellPx, 3 * (y + 1) * cellPx)
    }
    return ENCODERS.jpg(sharp(pixels, { raw: { width: sidePx, height: sidePx, channels: 3 } })).toBuffer()
  })
}

/** Crops of the JPEGs in a folder, or generated pictures where it has none. Made once, and kept in `.cache`. */
export function openPictures(folder: string) {
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => /\.jpe?g$/i.test(name)) : []
  const paths = names.slice(0, VARIANT_COUNTS.file).map((name) => join(folder, name))
  const key = createHash('sha1').update(JSON.stringify({ paths, SHEET, VARIANT_COUNTS })).digest('hex')
  let photos: Promise<Sharp[]> | undefined

  async function make(kind: PictureKind): Promise<Buffer[]> {
    photos ??= paths.length > 0 ? cropPhotographs(paths) : generatePhotos()
    if (kind === 'sheet') return makeSheets(await photos)
    return Promise.all((await photos).map((photo) => ENCODERS[kind](photo.clone()).toBuffer()))
  }

  async function filesOf(kind: PictureKind): Promise<Buffer[]> {
    const kept = join(PROJECT_FOLDER, '.cache', 'bench', `pictures-${key.slice(0, 8)}`, kind)
    if (!existsSync(kept)) {
      const unfinished = `${kept}.unfinished`
      mkdirSync(unfinished, { recursive: true })
      for (const [n, bytes] of (await make(kind)).entries()) writeFileSync(join(unfinished, `${n}`), bytes)
      renameSync(unfinished, kept)
    }
    return readdirSync(kept).map((_, n) => readFileSync(join(kept, `${n}`)))
  }

  return {
    description: paths.length > 0 ? `crops of ${paths.length} photographs` : 'generated pictures',
    filesOf,
  }
}
