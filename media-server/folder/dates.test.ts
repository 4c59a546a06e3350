import { expect, test } from 'vitest'
import { picture, temporaryFolder } from '../test-support/temporary-folder'

const FILE_TIME = '2024-03-15T00:00:00'

async function datesOf(files) {
  const { write, serveFolder } = temporaryFolder()
  write(files)
  return Object.fromEntries((await serveFolder()).items.map(({ id, takenAt }) => [id, takenAt]))
}

/** A grey picture of 200 px whose dates and directories follow its pixels, as libtiff writes them. */
function tiff({ order = 'II', isBig = false, taken, changed = '2020:01:01 00:00:00' }) {
  const wordBytes = isBig ? 8 : 4
  const number = (value, length) => {
    const bytes = Buffer.from(value.toString(16).padStart(length * 2, '0'), 'hex')
    return order === 'II' ? bytes.reverse() : bytes
  }
  const entry = ([tag, value, type = 4, count = 1]) => {
    const field = Buffer.concat([number(value, type === 4 ? 4 : wordBytes)], wordBytes)
    return Buffer.concat([number(tag, 2), number(type, 2), number(count, wordBytes), field])
  }
  const directory = (entries) =>
    Buffer.concat([number(entries.length, isBig ? 8 : 2), ...entries.map(entry), number(0, wordBytes)])

  const datesAt = 16 + 200 * 200
  const dates = Buffer.from(`${changed}\0${taken ?? changed}\0`)
  const exif = directory([[0x9003, datesAt + 20, 2, 20]])
  const size = [
    [256, 200],
    [257, 200],
    [258, 8],
    [262, 1],
    [273, 16],
    [278, 200],
    [279, 200 * 200],
  ]
  const main = directory([...size, [0x0132, datesAt, 2, 20], ...(taken ? [[0x8769, datesAt + 40]] : [])])
  const version = isBig ? [number(43, 2), number(8, 2), number(0, 2)] : [number(42, 2)]
  const header = Buffer.concat(
    [Buffer.from(order), ...version, number(datesAt + 40 + exif.length, wordBytes)],
    16,
  )
  return Buffer.concat([header, Buffer.alloc(200 * 200, 128), dates, exif, main])
}

test('a TIFF or raw file has its own date, wherever its directory lies', async () => {
  const taken = '2011:05:06 07:08:09'
  const dates = await datesOf({
    'little.tif': tiff({ taken }),
    'motorola.tif': tiff({ order: 'MM', taken }),
    'big.tif': tiff({ isBig: true, taken }),
    'big motorola.tif': tiff({ order: 'MM', isBig: true, taken }),
    'raw.nef': tiff({ taken }),
    'scan.tif': tiff({}),
    'unset clock.tif': tiff({ taken: '0000:00:00 00:00:00' }),
    'undated.tif': await picture(8, 8).tiff().toBuffer(),
    'cut short.nef': tiff({ taken }).subarray(0, 30_000),
  })
  expect(dates).toEqual({
    'little.tif': '2011-05-06T07:08:09',
    'motorola.tif': '2011-05-06T07:08:09',
    'big.tif': '2011-05-06T07:08:09',
    'big motorola.tif': '2011-05-06T07:08:09',
    'raw.nef': '2011-05-06T07:08:09',
    'scan.tif': '2020-01-01T00:00:00',
    'unset clock.tif': '2020-01-01T00:00:00',
    'undated.tif': FILE_TIME,
    'cut short.nef': FILE_TIME,
  })
})

/** A transport stream whose video holds these records after `skippedBytes`, with sound between its packets. */
function clip(records, { skippedBytes = 40, stampBytes = 4 } = {}) {
  const note = Buffer.from(`17ee8c60f84d11d98cd60800200c9a664d44504d${records.replaceAll(' ', '')}`, 'hex')
  const video = Buffer.concat([Buffer.alloc(skippedBytes, 9), note, Buffer.alloc(600, 9)])
  const packet = (header, payload) =>
    Buffer.concat([Buffer.alloc(stampBytes), Buffer.from(header, 'hex'), payload], stampBytes + 188)
  const packets = []
  for (let at = 0; at < video.length; at += 182)
    packets.push(
      packet('471011300100', video.subarray(at, at + 182)),
      packet('47110010', Buffer.alloc(184, 7)),
    )
  return Buffer.concat(packets)
}

test("an AVCHD clip has its camera's date", async () => {
  const records = '03 13ffffffff 1802201207 1914153045'
  expect(
    await datesOf({
      'plain.MTS': clip(records),
      'across packets.MTS': clip(records, { skippedBytes: 152 }),
      'after a frame.m2ts': clip(records, { skippedBytes: 400_000 }),
      'no stamps.ts': clip(records, { stampBytes: 0 }),
      'midnight.MTS': clip('02 1802201207 191400000300'),
      'unset clock.MTS': clip('02 18ffffffff 19ffffffff'),
      'undated.MTS': clip('01 13ffffffff'),
    }),
  ).toEqual({
    'plain.MTS': '2012-07-14T15:30:45',
    'across packets.MTS': '2012-07-14T15:30:45',
    'after a frame.m2ts': '2012-07-14T15:30:45',
    'no stamps.ts': '2012-07-14T15:30:45',
    'midnight.MTS': '2012-07-14T00:00:00',
    'unset clock.MTS': FILE_TIME,
    'undated.MTS': FILE_TIME,
  })
})
