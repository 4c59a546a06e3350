import { createReadStream } from 'node:fs'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import type { Reply } from './reply'

/** `end` is exclusive. */
interface ByteRange {
  start: number
  end: number
}

/** Null for no range, and for forms that a server may ignore, such as several ranges. */
function parseRange(header: string | undefined, size: number): ByteRange | null {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/.exec(header ?? '') ?? []
  if (first) return { start: Number(first), end: last ? Math.min(size, Number(last) + 1) : size }
  return last ? { start: Math.max(0, size - Number(last)), end: size } : null
}

/** Sends a reply, honouring HEAD and Range. With `breakOff`, half the body is sent and the rest never. */
export async function send(
  request: IncomingMessage,
  response: ServerResponse,
  { status, headers, body }: Reply,
  breakOff?: 'stall' | 'drop',
): Promise<void> {
  const size = body instanceof Uint8Array ? body.byteLength : body.size
  const range = status === 200 ? parseRange(request.headers.range, size) : null
  if (range && range.start >= range.end) {
    response.writeHead(416, { ...headers, 'content-range': `bytes */${size}` }).end()
    return
  }

  const { start, end } = range ?? { start: 0, end: size }
  response.writeHead(range ? 206 : status, {
    ...(status === 200 && { 'accept-ranges': 'bytes' }),
    ...(range && { 'content-range': `bytes ${start}-${end - 1}/${size}` }),
    ...(status !== 204 && status !== 304 && { 'content-length': end - start }),
    ...headers,
  })

  if (request.method === 'HEAD' || start === end) {
    response.end()
  } else if (breakOff) {
    await pipeline(read(body, { start, end: Math.ceil((start + end) / 2) }), response, { end: false })
    if (breakOff === 'drop') response.write('', () => response.destroy())
  } else if (body instanceof Uint8Array) {
    response.end(body.subarray(start, end))
  } else {
    await pipeline(read(body, { start, end }), response)
  }
}

function read(body: Reply['body'], { start, end }: ByteRange): Readable {
  return body instanceof Uint8Array
    ? Readable.from([body.subarray(start, end)])
    : createReadStream(body.path, { start, end: end - 1 })
}
