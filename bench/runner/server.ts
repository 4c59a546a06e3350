import { execFileSync } from 'node:child_process'
import { createHash, X509Certificate } from 'node:crypto'
import { once } from 'node:events'
import { createSecureServer, type Http2ServerRequest, type Http2ServerResponse } from 'node:http2'
import type { AddressInfo } from 'node:net'
import { gzipSync } from 'node:zlib'
import { makePhotos, SECTION_LENGTH, SHEET_ENDPOINT, type PictureKind } from '../page/photos'
import { createLink, type Network } from './link'
import { handlerFor } from './sheet-handler'

interface Reply {
  status: number
  headers: Record<string, string>
  body: Buffer
}

export interface LoggedRequest {
  path: string
  /** Whether it is for one of the page's own files. */
  isCode: boolean
  atMs: number
  /** These two are unset until it has been answered, and stay so if it is cancelled. */
  answeredAtMs?: number
  bytes?: number
}

const TYPES: Record<string, string> = {
  js: 'text/javascript',
  css: 'text/css',
  html: 'text/html',
  json: 'application/json',
  jpg: 'image/jpeg',
  webp: 'image/webp',
  avif: 'image/avif',
  png: 'image/png',
}

const CORS = { 'access-control-allow-origin': '*', 'access-control-expose-headers': '*' }

/** Browsers speak HTTP/2 only over TLS. Gives a key and its certificate, which last as long as this run. */
function makeCertificate(): Buffer {
  const key = '-newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout -'
  const subject = '-subj /CN=bench -addext subjectAltName=IP:127.0.0.1'
  return execFileSync('openssl', `req -x509 ${key} ${subject}`.split(' '), { stdio: 'pipe' })
}

function fileReply(path: string, bytes: Buffer | undefined, headers: Reply['headers'] = {}): Reply {
  if (!bytes) return { status: 404, headers: {}, body: Buffer.alloc(0) }
  const type = TYPES[path.split('.').at(-1)!] ?? 'text/plain'
  return {
    status: 200,
    headers: { 'content-type': type, 'cache-control': 'public, max-age=86400', ...headers },
    body: bytes,
  }
}

/**
 * An origin for the pages and one for the pictures, as with a CDN. Files are answered from memory, and sheets for
 * `sheetUrl` are made on request.
 */
export async function startServer() {
  const pem = makeCertificate()
  const publicKey = new X509Certificate(pem).publicKey.export({ type: 'spki', format: 'der' })
  const gzippedPages = new Map<string, Buffer>()
  const pictures = new Map<PictureKind, Buffer[]>()
  const nearLink = createLink({ delayMs: 0 })
  let links = { code: nearLink, pictures: nearLink }
  let handleSheet: ReturnType<typeof handlerFor> | undefined
  let requests: LoggedRequest[] = []
  let openCount = 0

  function remoteFile(path: string): Buffer | undefined {
    const [, folder, n, ending] = /^\/(\w+)\/(\d+)\.(.+)$/.exec(path) ?? []
    if (folder === 'section') {
      const photos = makePhotos(SECTION_LENGTH, Number(n) * SECTION_LENGTH, 'jpg', pictureOrigin)
      return Buffer.from(JSON.stringify(photos))
    }
    const files = pictures.get((folder === 'sheet' ? folder : ending) as PictureKind)
    return files?.[Number(n) % files.length]
  }

  async function sheetReply(url: string, signal: AbortSignal): Promise<Reply> {
    handleSheet ??= handlerFor(pictures.get('jpg')!)
    const response = await handleSheet(new Request(pictureOrigin + url, { signal }))
    const body = Buffer.from(await response.arrayBuffer())
    return { status: response.status, headers: Object.fromEntries(response.headers), body }
  }

  function replyTo(url: string, isCode: boolean, response: Http2ServerResponse): Reply | Promise<Reply> {
    const path = url.split('?')[0]!
    if (isCode) return fileReply(path, gzippedPages.get(path), { 'content-encoding': 'gzip' })
    if (path !== SHEET_ENDPOINT) return fileReply(path, remoteFile(path))
    const closed = new AbortController()
    response.once('close', () => closed.abort())
    return sheetReply(url, closed.signal)
  }

  async function serve({ url }: Http2ServerRequest, response: Http2ServerResponse, isCode: boolean) {
    const logged: LoggedRequest = { path: url, isCode, atMs: performance.now() }
    const link = isCode ? links.code : links.pictures
    let isClosed = false
    requests.push(logged)
    openCount++
    response.once('close', () => {
      isClosed = true
      openCount--
    })
    try {
      const { status, headers, body } = await replyTo(url, isCode, response)
      if (isClosed) return
      const cancel = link.send(body.length, () => {
        if (isClosed) return
        Object.assign(logged, { answeredAtMs: performance.now(), bytes: body.length })
        response.writeHead(status, { ...headers, ...CORS, 'content-length': body.length }).end(body)
      })
      response.once('close', cancel)
    } catch (error) {
      if (!isClosed) throw error
    }
  }

  async function listen(isCode: boolean) {
    // Node's defaults would end a session that cancels many requests, or queues over 10 MB.
    const limits = { maxSessionMemory: 1000, streamResetBurst: 1e6, streamResetRate: 1e6 }
    const server = createSecureServer({ key: pem, cert: pem, allowHTTP1: true, ...limits })
    server.on('request', (request, response) => void serve(request, response, isCode))
    await once(server.listen(0, '127.0.0.1').unref(), 'listening')
    return `https://127.0.0.1:${(server.address() as AddressInfo).port}`
  }

  const pageOrigin = await listen(true)
  const pictureOrigin = await listen(false)
  return {
    pageOrigin,
    pictureOrigin,
    /** Has Chromium trust this one key. Ignoring certificate errors instead would turn its cache off. */
    trustArgument: `--ignore-certificate-errors-spki-list=${createHash('sha256').update(publicKey).digest('base64')}`,
    pictures,
    hasPage: (path: string) => gzippedPages.has(path),
    putPage: (path: string, content: Buffer) => void gzippedPages.set(path, gzipSync(content)),
    /** For pictures, sheets and sections, since `reset`. */
    requests: () => requests.filter(({ isCode }) => !isCode),
    isAnswering: () => openCount > 0,
    allRequests: () => requests,
    /** Also empties the handler's cache, so that every cell of a run is made from its file. */
    reset(network: Network) {
      const link = createLink(network)
      links = { code: network.carriesCode ? link : nearLink, pictures: link }
      handleSheet = undefined
      requests = []
    },
  }
}

export type Server = Awaited<ReturnType<typeof startServer>>
