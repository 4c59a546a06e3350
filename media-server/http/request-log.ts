import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http'

export interface LoggedRequest {
  id: number
  method: string
  origin: string
  /** Path and query. */
  url: string
  headers: IncomingHttpHeaders
  /** When it arrived, as `Date.now()`. */
  timeMs: number
  /** Null while it is open. */
  durationMs: number | null
  /** Null while it is open, and when it ended before any headers were sent. */
  status: number | null
  /** Whether the connection closed before the whole response was sent. */
  aborted: boolean
}

export class RequestLog {
  /** The latest requests, oldest first. Always the same array. */
  readonly entries: LoggedRequest[] = []
  #nextId = 1
  readonly #limit: number

  constructor(limit: number) {
    this.#limit = limit
  }

  record(request: IncomingMessage, response: ServerResponse, url: URL): void {
    const entry: LoggedRequest = {
      id: this.#nextId++,
      method: request.method ?? 'GET',
      origin: url.origin,
      url: url.pathname + url.search,
      headers: request.headers,
      timeMs: Date.now(),
      durationMs: null,
      status: null,
      aborted: false,
    }
    if (this.entries.push(entry) > this.#limit) this.entries.shift()
    response.once('close', () => {
      entry.durationMs = Date.now() - entry.timeMs
      entry.status = response.headersSent ? response.statusCode : null
      entry.aborted = !response.writableFinished
    })
  }

  clear(): void {
    this.entries.length = 0
  }
}
