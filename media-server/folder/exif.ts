import readExif, { type Exif } from 'exif-reader'
import type { Metadata } from 'sharp'

/** A camera whose clock was never set writes zeros, which are read as a day in 1899. */
const EARLIEST_YEAR = 1901
/** Cameras of 3:2 put black bars on a thumbnail of 4:3, which cropping takes off again. */
const MOST_ASPECT_DIFFERENCE = 0.15
const EXIF_PREFIX = 'Exif\0\0'

function parse(bytes: Buffer | undefined): Exif | undefined {
  try {
    return bytes && readExif(bytes)
  } catch {
    // Damaged EXIF is common, and the picture itself is fine.
    return undefined
  }
}

/** What the camera's clock showed, as if that were UTC. `bytes` is an EXIF block. */
export function dateTaken(bytes: Buffer | undefined): Date | undefined {
  const exif = parse(bytes)
  const dates = [exif?.Photo?.DateTimeOriginal, exif?.Photo?.DateTimeDigitized, exif?.Image?.DateTime]
  return dates.find((date) => date instanceof Date && date.getUTCFullYear() >= EARLIEST_YEAR)
}

/** The same from the fourteen digits of a date and a time, whatever stands between them. Undefined if they are none. */
export function clockDate(text: string): Date | undefined {
  const [, year, month, day, ...time] =
    /^(\d{4})\D?(\d\d)\D?(\d\d)\D?(\d\d)\D?(\d\d)\D?(\d\d)$/.exec(text) ?? []
  const date = new Date(`${year}-${month}-${day}T${time.join(':')}Z`)
  return year && date.getUTCFullYear() >= EARLIEST_YEAR ? date : undefined
}

/** The small JPEG that a camera stores beside its picture, not yet turned upright. */
export function embeddedThumbnail({ exif: bytes, width, height }: Metadata): Buffer | undefined {
  const exif = parse(bytes)
  const offset = exif?.Thumbnail?.JPEGInterchangeFormat
  const length = exif?.Thumbnail?.JPEGInterchangeFormatLength
  if (!bytes || !offset || !length) return undefined
  // An editor that crops or turns a picture may leave the old thumbnail, along with the old size.
  if (exif.Photo?.PixelXDimension !== width || exif.Photo.PixelYDimension !== height) return undefined
  const start = offset + (bytes.indexOf(EXIF_PREFIX) === 0 ? EXIF_PREFIX.length : 0)
  return bytes.subarray(start, start + length)
}

export function haveSimilarShapes(a: Metadata, b: Metadata): boolean {
  return Math.abs(Math.log(a.width / a.height / (b.width / b.height))) < MOST_ASPECT_DIFFERENCE
}
