import { clockDate } from './exif'
import type { FolderFile } from './locate'
import { readPart } from './read-part'

const PACKET_BYTES = 188
const SYNC_BYTE = 0x47
/** A camcorder puts a time stamp before each packet. Tools that cut or copy a clip may drop it. */
const STAMP_LENGTHS = [4, 0]
/** Some cameras write the date only after the first frame. */
const SEARCHED_BYTES = 2 ** 21
/** A UUID, then `MDPM`. A count follows, and so many records of a tag and four bytes. */
const RECORDS_MARK = Buffer.from('17ee8c60f84d11d98cd60800200c9a664d44504d', 'hex')
const RECORD_BYTES = 5
const TAGS = { zoneYearMonth: 0x18, dayAndTime: 0x19 }

/** What the camera's clock showed, for an AVCHD clip. It is inside the video stream, where ffprobe does not look. */
export async function camcorderDate(file: FolderFile, start: Buffer): Promise<Date | undefined> {
  const stampBytes = STAMP_LENGTHS.find((length) =>
    [0, 1, 2].every((packet) => start[length + packet * (length + PACKET_BYTES)] === SYNC_BYTE),
  )
  if (stampBytes === undefined) return undefined
  for (const stream of streamsOf(await readPart(file, 0, SEARCHED_BYTES), stampBytes)) {
    const markAt = stream.indexOf(RECORDS_MARK)
    if (markAt >= 0) return dateInRecords(stream.subarray(markAt + RECORDS_MARK.length))
  }
  return undefined
}

/** Each stream's bytes without their packets' headers, since one of those can fall in the middle of the date. */
function streamsOf(bytes: Buffer, stampBytes: number): Buffer[] {
  const payloads = new Map<number, Buffer[]>()
  for (let at = stampBytes; at + PACKET_BYTES <= bytes.length; at += PACKET_BYTES + stampBytes) {
    const streamId = bytes.readUInt16BE(at + 1) & 0x1fff
    const adaptationBytes = bytes[at + 3]! & 0x20 ? 1 + bytes[at + 4]! : 0
    if (!payloads.has(streamId)) payloads.set(streamId, [])
    payloads.get(streamId)!.push(bytes.subarray(at + 4 + adaptationBytes, at + PACKET_BYTES))
  }
  return Array.from(payloads.values(), (parts) => Buffer.concat(parts))
}

function dateInRecords(escaped: Buffer): Date | undefined {
  // H.264 puts a 3 after two zeros, as at a full hour, so that they are not taken for the start of a unit.
  const text = escaped.toString('latin1', 0, 512).replaceAll('\0\0\x03', '\0\0')
  const bytes = Buffer.from(text, 'latin1')
  const digitsByTag = new Map<number | undefined, string>()
  for (let record = 0; record < (bytes[0] ?? 0); record++) {
    const at = 1 + record * RECORD_BYTES
    // Each half of a byte is a decimal digit.
    digitsByTag.set(bytes[at], bytes.toString('hex', at + 1, at + RECORD_BYTES))
  }
  const digits = `${digitsByTag.get(TAGS.zoneYearMonth)?.slice(2)}${digitsByTag.get(TAGS.dayAndTime)}`
  return clockDate(digits)
}
