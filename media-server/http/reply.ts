import type { IncomingHttpHeaders } from 'node:http'

export const MEDIA_CACHE_CONTROL = 'max-age=3600'

export interface FileBody {
  /** Bytes, since a file's name need not be UTF-8. */
  path: Buffer
  size: number
}

export interface Reply {
  status: number
  /** Names are lower case. */
  headers: Record<string, string>
  body: Uint8Array | FileBody
}

/** Answers a request, or gives `undefined` when the URL is not its own. `signal` tells of a client gone. */
export type Route = (
  url: URL,
  signal: AbortSignal,
  headers: IncomingHttpHeaders,
) => Reply | undefined | Promise<Reply | undefined>

/** Thrown by a route to answer with this status and message. */
export class HttpError extends Error {
  readonly status: number

  constructor(status: number, message: string) {
    super(message)
    this.status = status
  }
}

export function mediaReply(body: Reply['body'], contentType: string): Reply {
  return { status: 200, headers: { 'content-type': contentType, 'cache-control': MEDIA_CACHE_CONTROL }, body }
}

export function textReply(status: number, text: string, headers: Reply['headers'] = {}): Reply {
  return {
    status,
    headers: { 'content-type': 'text/plain; charset=utf-8', 'cache-control': 'no-store', ...headers },
    body: Buffer.from(text),
  }
}

export function jsonReply(value: unknown): Reply {
  return textReply(200, JSON.stringify(value), { 'content-type': 'application/json' })
}

export function errorReply(error: unknown): Reply {
  return error instanceof HttpError ? textReply(error.status, error.message) : textReply(500, String(error))
}
