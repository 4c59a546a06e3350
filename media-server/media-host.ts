import type { IncomingMessage, ServerResponse } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { answerControl, CONTROL_PATHS } from './control-api'
import { distort, refusal } from './faults/effects'
import { Faults } from './faults/faults'
import type { Folder } from './folder/folder'
import { contentTypeOf } from './http/content-type'
import { corsHeaders, isLoopbackHost } from './http/cors'
import { matchesPath, type PathPattern } from './http/path-pattern'
import { errorReply, mediaReply, textReply, type Reply, type Route } from './http/reply'
import { RequestLog, type LoggedRequest } from './http/request-log'
import { send } from './http/send'
import { clipRoute } from './routes/clip'
import { documentRoute } from './routes/document'
import { feedRoute } from './routes/feed'
import { folderRoute } from './routes/folder'
import { photoRoute } from './routes/photo'
import { sceneRoute } from './routes/scene'
import { sceneCellsRoute } from './routes/scene-cells'
import { generatedTimeline, timelineRoute } from './routes/timeline'
import { tuneRoute } from './routes/tune'
import { swatchRoute } from './routes/swatch'
import { swatchCellsRoute } from './routes/swatch-cells'
import { swatchSheetRoute } from './routes/swatch-sheet'

export interface MediaHostOptions {
  /** How many requests the log keeps. */
  logLimit?: number
  /** Makes the timeline of this folder's files instead of generated ones. See `openFolder`. */
  folder?: Folder
  /** An IPv4 address to answer to, besides the loopback names. */
  address?: string
}

const OWN_PATHS =
  /^\/(api|swatch|swatch-sheet|clip|scene|photo|tune|document|file|thumbnail|poster|sheet)\/|^\/sheets$/

/** The media server without its sockets. */
export class MediaHost {
  readonly faults = new Faults()
  readonly folder: Folder | undefined
  readonly #address: string | undefined
  readonly #log: RequestLog
  readonly #uploads = new Map<string, Reply>()
  readonly #routes: Route[]

  constructor({ logLimit = 20_000, folder, address }: MediaHostOptions = {}) {
    this.#log = new RequestLog(logLimit)
    this.folder = folder
    this.#address = address
    this.#routes = [
      (url) => this.#uploads.get(url.pathname),
      swatchRoute,
      swatchSheetRoute,
      swatchCellsRoute,
      clipRoute,
      sceneRoute,
      sceneCellsRoute,
      photoRoute,
      tuneRoute,
      documentRoute,
      feedRoute,
      timelineRoute(folder ?? generatedTimeline),
      ...(folder ? [folderRoute(folder)] : []),
    ]
  }

  get requests(): LoggedRequest[] {
    return this.#log.entries
  }

  requestsTo(pattern: PathPattern): LoggedRequest[] {
    return this.requests.filter(({ url }) => matchesPath(pattern, url))
  }

  /** Serves these bytes at `path`, which it returns. The content type defaults to the extension's. */
  put(path: string, bytes: Uint8Array | string, headers: Record<string, string> = {}): string {
    const { pathname } = new URL(path, 'http://localhost')
    const reply = mediaReply(typeof bytes === 'string' ? Buffer.from(bytes) : bytes, contentTypeOf(pathname))
    this.#uploads.set(pathname, distort(reply, { headers }))
    return path
  }

  /** Forgets the log, the faults and whatever was put. */
  reset(): void {
    this.faults.clear()
    this.#log.clear()
    this.#uploads.clear()
  }

  /** A request listener, or Connect middleware that leaves other paths to `next`. */
  readonly middleware = (request: IncomingMessage, response: ServerResponse, next?: () => void): void => {
    // A page elsewhere can point its own host name at this machine, and would then count as same-origin.
    const { host = '' } = request.headers
    if (!isLoopbackHost(host) && host.replace(/:\d+$/, '') !== this.#address) {
      response.writeHead(403).end(`This server answers only to localhost and ${this.#address ?? '127.0.0.1'}`)
      return
    }
    const url = URL.parse(`http://${host}${request.url}`)
    if (!url) response.writeHead(400).end('Malformed URL')
    else if (next && !OWN_PATHS.test(url.pathname) && !this.#uploads.has(url.pathname)) next()
    else this.#serve(request, response, url).catch(() => response.destroy())
  }

  async #serve(request: IncomingMessage, response: ServerResponse, url: URL): Promise<void> {
    // Out of reach of faults and the log, or the switches could not be turned off again.
    if (CONTROL_PATHS.test(url.pathname))
      return send(request, response, await answerControl(this, request, url).catch(errorReply))

    this.#log.record(request, response, url)
    const client = new AbortController()
    response.once('close', () => response.writableFinished || client.abort())
    const verdict = this.faults.judge(request.method ?? 'GET', url)
    if (verdict.waitMs > 0) await sleep(verdict.waitMs, null, { ref: false })
    await Promise.all(verdict.holds)
    if (verdict.drop === 'headers') response.destroy()
    if (verdict.stall === 'headers' || response.destroyed) return

    const reply =
      refusal(verdict, request) ?? (await this.#answer(request, url, client.signal).catch(errorReply))
    const headers = { ...(!verdict.noCors && corsHeaders(request, Boolean(this.folder))), ...reply.headers }
    const breakOff = verdict.drop ? 'drop' : verdict.stall && 'stall'
    await send(request, response, distort({ ...reply, headers }, verdict), breakOff)
  }

  async #answer({ method, headers }: IncomingMessage, url: URL, signal: AbortSignal): Promise<Reply> {
    if (method === 'OPTIONS') return textReply(204, '')
    if (method !== 'GET' && method !== 'HEAD') return textReply(405, 'Use GET', { allow: 'GET, HEAD' })
    for (const route of this.#routes) {
      const reply = await route(url, signal, headers)
      if (reply) return reply
    }
    return textReply(404, `Nothing at ${url.pathname}`)
  }
}
