import { fileTypeFromBuffer } from 'file-type'
import { readFile } from 'node:fs/promises'
import sharp from 'sharp'
import { contentTypeOf } from '../http/content-type'
import type { Size } from '../shared/scene'
import { camcorderDate } from './camcorder-date'
import { dateTaken } from './exif'
import { probeVideo } from './ffmpeg'
import { plainPathOf, type FolderFile } from './locate'
import { readPart } from './read-part'
import { tiffDate } from './tiff-date'

/** What the index keeps of a file. */
export interface FileFacts {
  type: 'image' | 'video' | 'audio' | 'other'
  contentType: string
  /** The time on the clock where it was taken, such as `2019-06-30T23:59:00`. */
  takenAt: string
  /** Upright. Only files that have one get thumbnails. */
  shape?: Size
  hasAlpha?: boolean
  isAnimated?: boolean
  /** In seconds. */
  duration?: number
}

export type DescribedFile = FolderFile & FileFacts

/** Enough for the type of any file. */
const START_BYTES = 16_384
const READ_BY_SHARP = /^image\/(jpeg|a?png|gif|webp|avif|tiff|svg|hei[cf])/
/** Raw pictures and videos, whose type only their content gives. A copy that failed leaves them empty. */
const CAMERA_EXTENSION =
  /\.(3fr|arw|cr[23w]|dcr|dng|erf|fff|gpr|iiq|kdc|mef|mos|mrw|nef|nrw|orf|pef|raf|raw|rw[2l]|sr[2fw]|x3f|hif|jxl|3g[2p]|avi|flv|m2ts?|mod|mpe?g|mts|mxf|tod|wmv)$/i
const PLAYABLE = /^(video|audio)\//

/** Throws for a file that cannot be read, and for one that is named as a picture but is none. */
export async function describeFile(file: FolderFile, usesFfmpeg: boolean): Promise<FileFacts> {
  const start = await readPart(file, 0, START_BYTES)
  const namedType = contentTypeOf(file.name)
  const contentType = chooseType(namedType, (await fileTypeFromBuffer(start).catch(() => undefined))?.mime)
  const takenAt = clockTime((await ownDate(file, start)) ?? onLocalClock(new Date(file.modifiedMs)))
  const facts: FileFacts = { type: typeOf(contentType), contentType, takenAt }
  const isNamedAsMedia = facts.type !== 'other' || CAMERA_EXTENSION.test(file.name)
  if (isNamedAsMedia && file.size === 0) throw new Error('it is empty')

  if (READ_BY_SHARP.test(contentType)) {
    return describePicture(file, facts).catch((cause) => {
      if (READ_BY_SHARP.test(namedType)) throw cause
      // Some raw formats start as a TIFF does.
      return { type: 'other', contentType: namedType, takenAt }
    })
  }
  // The browser may play what ffmpeg cannot read.
  if (PLAYABLE.test(contentType) && usesFfmpeg) return describeClip(file, facts).catch(() => facts)
  return facts
}

/** The date of a file that keeps it where neither sharp nor ffprobe looks. */
async function ownDate(file: FolderFile, start: Buffer): Promise<Date | undefined> {
  try {
    return (await tiffDate(file, start)) ?? (await camcorderDate(file, start))
  } catch {
    // The rest of the file may be fine.
    return undefined
  }
}

/** The content decides, except where the name knows better. */
function chooseType(namedType: string, foundType = ''): string {
  if (READ_BY_SHARP.test(foundType)) return foundType
  // Other signatures are short enough for a text to start with one.
  if (typeOf(foundType) === 'other' || namedType.startsWith('text/')) return namedType
  // A container does not say whether it holds more than sound.
  return PLAYABLE.test(foundType) && PLAYABLE.test(namedType) ? namedType : foundType
}

function typeOf(contentType: string): FileFacts['type'] {
  // Browsers read BMP, though sharp does not.
  if (READ_BY_SHARP.test(contentType) || contentType === 'image/bmp') return 'image'
  if (contentType.startsWith('video/')) return 'video'
  return contentType.startsWith('audio/') ? 'audio' : 'other'
}

async function describePicture(file: FolderFile, facts: FileFacts): Promise<FileFacts> {
  // The HEIF limits refuse the many parts of a large phone picture. Only the header is read here.
  const unlimited = facts.contentType.startsWith('image/hei')
  const input = plainPathOf(file) ?? (await readFile(file.path))
  const header = await sharp(input, { failOn: 'none', unlimited }).metadata()
  const { autoOrient, compression, exif, hasAlpha, delay = [] } = header
  const taken = dateTaken(exif)
  return {
    ...facts,
    // HEIF is a container, and only the header tells which of the two codings it holds.
    ...(compression && { contentType: compression === 'hevc' ? 'image/heic' : 'image/avif' }),
    ...(taken && { takenAt: clockTime(taken) }),
    ...(hasAlpha && { hasAlpha }),
    ...((delay.length > 1 || facts.contentType === 'image/apng') && { isAnimated: true }),
    shape: autoOrient,
  }
}

async function describeClip(file: FolderFile, facts: FileFacts): Promise<FileFacts> {
  const { shape, recordedAt, durationSeconds: duration } = await probeVideo(file)
  if (facts.type === 'audio') return { ...facts, duration }
  const takenAt = recordedAt ? clockTime(onLocalClock(recordedAt)) : facts.takenAt
  return { ...facts, type: shape ? 'video' : 'audio', shape, takenAt, duration }
}

/** EXIF dates have no time zone, so moments are brought to this machine's clock to sort among them. */
function onLocalClock(moment: Date): Date {
  return new Date(moment.getTime() - moment.getTimezoneOffset() * 60_000)
}

function clockTime(date: Date): string {
  return date.toISOString().slice(0, 19)
}
