import { clockDate } from './exif'
import type { FolderFile } from './locate'
import { readPart } from './read-part'

const TAGS = { changed: 0x0132, exifDirectory: 0x8769, taken: 0x9003, digitized: 0x9004 }
/** The version after the byte order: TIFF, BigTIFF, and the raw files of Panasonic and Olympus. */
const BIG_TIFF = 43
const VERSIONS = [42, BIG_TIFF, 0x55, 0x4f52, 0x5352]
const LONG_TYPES = [4, 13]
/** Hundreds of entries, where a directory has dozens. */
const DIRECTORY_BYTES = 8192
const DATE_BYTES = 'YYYY:MM:DD hh:mm:ss'.length

interface Format {
  isLittleEndian: boolean
  /** Of an offset. */
  wordBytes: 4 | 8
}

/**
 * The date in a TIFF, or in a raw file that is built like one. Its directories may lie anywhere, often after
 * hundreds of megabytes of pixels, so each is read by itself. Throws if one is damaged.
 */
export async function tiffDate(file: FolderFile, start: Buffer): Promise<Date | undefined> {
  const order = start.toString('latin1', 0, 2)
  if (order !== 'II' && order !== 'MM') return undefined
  const isLittleEndian = order === 'II'
  const version = readNumber(start, 2, 2, isLittleEndian)
  if (!VERSIONS.includes(version)) return undefined
  const format: Format = { isLittleEndian, wordBytes: version === BIG_TIFF ? 8 : 4 }

  const main = await readDirectory(
    file,
    readNumber(start, format.wordBytes, format.wordBytes, isLittleEndian),
    format,
  )
  const exifAt = main.get(TAGS.exifDirectory)
  const exif = exifAt ? await readDirectory(file, exifAt, format).catch(() => undefined) : undefined
  for (const dateAt of [
    exif?.get(TAGS.taken),
    main.get(TAGS.taken),
    exif?.get(TAGS.digitized),
    main.get(TAGS.changed),
  ]) {
    const date = dateAt && clockDate((await readPart(file, dateAt, DATE_BYTES)).toString('latin1'))
    if (date) return date
  }
  return undefined
}

/** By tag, the last field of each entry, which for dates and directories is where they lie. */
async function readDirectory(
  file: FolderFile,
  position: number,
  format: Format,
): Promise<Map<number, number>> {
  const { isLittleEndian, wordBytes } = format
  const bytes = await readPart(file, position, DIRECTORY_BYTES)
  const read = (at: number, length: number) => readNumber(bytes, at, length, isLittleEndian)
  const countBytes = wordBytes === 8 ? 8 : 2
  const entryBytes = 4 + 2 * wordBytes
  const end = Math.min(bytes.length, countBytes + read(0, countBytes) * entryBytes)
  const offsets = new Map<number, number>()
  for (let at = countBytes; at + entryBytes <= end; at += entryBytes) {
    const valueBytes = LONG_TYPES.includes(read(at + 2, 2)) ? 4 : wordBytes
    offsets.set(read(at, 2), read(at + 4 + wordBytes, valueBytes))
  }
  return offsets
}

function readNumber(bytes: Buffer, at: number, length: number, isLittleEndian: boolean): number {
  if (length === 8) return Number(isLittleEndian ? bytes.readBigUInt64LE(at) : bytes.readBigUInt64BE(at))
  return isLittleEndian ? bytes.readUIntLE(at, length) : bytes.readUIntBE(at, length)
}
