import { readFile } from 'node:fs/promises'
import sharp, { type Sharp } from 'sharp'
import type { Size } from '../shared/scene'
import type { DescribedFile } from './describe-file'
import { embeddedThumbnail, haveSimilarShapes } from './exif'
import { posterOf } from './ffmpeg'
import { heicToJpeg } from './heic'
import { plainPathOf } from './locate'

export type PictureFile = DescribedFile & { shape: Size }

/** No camera's embedded thumbnail is narrower when upright. */
const EMBEDDED_WIDTH_PX = 96

/** By EXIF orientation: the turn, and whether to mirror first. */
const ORIENTATIONS: Record<number, { degrees: number; isMirrored: boolean }> = {
  2: { degrees: 0, isMirrored: true },
  3: { degrees: 180, isMirrored: false },
  4: { degrees: 180, isMirrored: true },
  5: { degrees: 270, isMirrored: true },
  6: { degrees: 90, isMirrored: false },
  7: { degrees: 90, isMirrored: true },
  8: { degrees: 270, isMirrored: false },
}

export function hasPicture(file: DescribedFile): file is PictureFile {
  return file.shape !== undefined
}

/** The file's upright picture, by the cheapest way that gives enough pixels for `widthPx`. */
export async function openPicture(file: PictureFile, widthPx: number): Promise<Sharp> {
  if (file.type === 'video') return sharp(await posterOf(file, file.shape))
  if (file.contentType === 'image/heic') return sharp(await heicToJpeg(file, file.shape, widthPx))

  // Like a browser, show what there is of a damaged file.
  const whole = sharp(plainPathOf(file) ?? (await readFile(file.path)), { autoOrient: true, failOn: 'none' })
  if (file.contentType !== 'image/jpeg' || widthPx > EMBEDDED_WIDTH_PX) return whole
  return (await openEmbedded(whole).catch(() => undefined)) ?? whole
}

/** Spares reading megabytes for each of a sheet's cells. */
async function openEmbedded(whole: Sharp): Promise<Sharp | undefined> {
  const header = await whole.metadata()
  const bytes = embeddedThumbnail(header)
  if (!bytes) return undefined
  const { degrees = 0, isMirrored = false } = ORIENTATIONS[header.orientation ?? 1] ?? {}
  const thumbnail = sharp(bytes, { failOn: 'none' })
  if (!haveSimilarShapes(await thumbnail.metadata(), header)) return undefined
  return thumbnail.flop(isMirrored).rotate(degrees)
}
