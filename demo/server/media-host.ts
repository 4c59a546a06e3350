import type { IncomingMessage, ServerResponse } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { distort, refusal } from './faults/effects'
import { Faults } from './faults/faults'
import { contentTypeOf } from './http/content-type'
import { corsHeaders, isLoopbackHost } from './http/cors'
import { matchesPath, type PathPattern } from './http/path-pattern'
import { HttpError, mediaReply, textReply, type Reply, type Route } from './http/reply'
import { RequestLog, type LoggedRequest } from './http/request-log'
import { send } from './http/send'
import { clipRoute } from './routes/clip'
import { swatchRoute } from './routes/swatch'

export interface MediaHostOptions {
  /** How many requests the log keeps. */
  logLimit?: number
}

const OWN_PATHS = /^\/(api|swatch|clip|scene|photo|document|file|thumbnail)\//

/** The media server without its sockets. */
export class MediaHost {
  readonly faults = new Faults()
  private readonly log: RequestLog
  private readonly uploads = new Map<string, Reply>()
  private readonly routes: Route[]

  constructor({ logLimit = 20_000 }: MediaHostOptions = {}) {
    this.log = new RequestLog(logLimit)
    this.routes = [(url) => this.uploads.get(url.pathname), swatchRoute, clipRoute]
  }

  get requests(): LoggedRequest[] {
    return this.log.entries
  }

  requestsTo(pattern: PathPattern): LoggedRequest[] {
    return this.requests.filter(({ url }) => matchesPath(pattern, url))
  }

  /** Serves these bytes at `path`, which it returns. The content type defaults to the extension's. */
  put(path: string, bytes: Uint8Array | string, headers: Record<string, string> = {}): string {
    const { pathname } = new URL(path, 'http://localhost')
    const reply = mediaReply(typeof bytes === 'string' ? Buffer.from(bytes) : bytes, contentTypeOf(pathname))
    this.uploads.set(pathname, distort(reply, { headers }))
    return path
  }

  /** Forgets the log, the faults and whatever was put. */
  reset(): void {
    this.faults.clear()
    this.log.clear()
    this.uploads.clear()
  }

  /** A request listener, or Connect middleware that leaves other paths to `next`. */
  readonly middleware = (request: IncomingMessage, response: ServerResponse, next?: () => void): void => {
    // A page elsewhere can point its own host name at this machine, and would then count as same-origin.
    if (!isLoopbackHost(request.headers.host)) {
      response.writeHead(403).end('This server answers only to localhost and 127.0.0.1')
      return
    }
    const url = URL.parse(`http://${request.headers.host}${request.url}`)
    if (!url) response.writeHead(400).end('Malformed URL')
    else if (next && !OWN_PATHS.test(url.pathname) && !this.uploads.has(url.pathname)) next()
    else this.serve(request, response, url).catch(() => response.destroy())
  }

  private async serve(request: IncomingMessage, response: ServerResponse, url: URL): Promise<void> {
    this.log.record(request, response, url)
    const verdict = this.faults.judge(request.method ?? 'GET', url)
    if (verdict.waitMs > 0) await sleep(verdict.waitMs, null, { ref: false })
    await Promise.all(verdict.holds)
    if (verdict.drop === 'headers') response.destroy()
    if (verdict.stall === 'headers' || response.destroyed) return

    const reply = refusal(verdict, request) ?? (await this.answer(request, url))
    const headers = { ...(!verdict.noCors && corsHeaders(request, false)), ...reply.headers }
    const breakOff = verdict.drop ? 'drop' : verdict.stall && 'stall'
    await send(request, response, distort({ ...reply, headers }, verdict), breakOff)
  }

  private async answer({ method }: IncomingMessage, url: URL): Promise<Reply> {
    if (method === 'OPTIONS') return textReply(204, '')
    if (method !== 'GET' && method !== 'HEAD') return textReply(405, 'Use GET', { allow: 'GET, HEAD' })
    try {
      for (const route of this.routes) {
        const reply = await route(url)
        if (reply) return reply
      }
      return textReply(404, `Nothing at ${url.pathname}`)
    } catch (error) {
      return error instanceof HttpError
        ? textReply(error.status, error.message)
        : textReply(500, String(error))
    }
  }
}
