import { execFileSync } from 'node:child_process'
import { createHash, X509Certificate } from 'node:crypto'
import { once } from 'node:events'
import { createSecureServer, type Http2ServerRequest, type Http2ServerResponse } from 'node:http2'
import type { AddressInfo } from 'node:net'
import { makePhotos, SECTION_LENGTH, type PictureKind } from '../page/photos'

export interface Network {
  /** How late each picture and section is answered. The page's own files are not held back. */
  delayMs: number
  /** Shared by all of those replies. */
  megabitsPerSecond?: number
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

/** Browsers speak HTTP/2 only over TLS. Gives a key and its certificate, which last as long as this run. */
function makeCertificate(): Buffer {
  const key = '-newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout -'
  const subject = '-subj /CN=bench -addext subjectAltName=IP:127.0.0.1'
  return execFileSync('openssl', `req -x509 ${key} ${subject}`.split(' '), { stdio: 'pipe' })
}

/** An origin for the pages and one for the pictures, as with a CDN. Everything is answered from memory. */
export async function startServer() {
  const pem = makeCertificate()
  const publicKey = new X509Certificate(pem).publicKey.export({ type: 'spki', format: 'der' })
  const pages = new Map<string, Buffer>()
  const pictures = new Map<PictureKind, Buffer[]>()
  let network: Network = { delayMs: 0 }
  let linkFreeAtMs = 0
  let requests: { path: string; atMs: number }[] = []

  function remoteFile(path: string): Buffer | undefined {
    const [, folder, n, ending] = /^\/(\w+)\/(\d+)\.(.+)$/.exec(path) ?? []
    if (folder === 'section') {
      const photos = makePhotos(SECTION_LENGTH, Number(n) * SECTION_LENGTH, 'jpg', pictureOrigin)
      return Buffer.from(JSON.stringify(photos))
    }
    const files = pictures.get((folder === 'sheet' ? folder : ending) as PictureKind)
    return files?.[Number(n) % files.length]
  }

  function send(response: Http2ServerResponse, path: string, bytes: Buffer | undefined) {
    response.writeHead(bytes ? 200 : 404, {
      'content-type': TYPES[path.split('.').at(-1)!] ?? 'text/plain',
      'content-length': bytes?.length ?? 0,
      'cache-control': 'public, max-age=86400',
      'access-control-allow-origin': '*',
    })
    response.end(bytes ?? '')
  }

  function servePage({ url }: Http2ServerRequest, response: Http2ServerResponse) {
    const path = url.split('?')[0]!
    send(response, path, pages.get(path))
  }

  function serveRemote({ url }: Http2ServerRequest, response: Http2ServerResponse) {
    const nowMs = performance.now()
    const bytes = remoteFile(url)
    requests.push({ path: url, atMs: nowMs })
    const { delayMs, megabitsPerSecond = Infinity } = network
    const transferMs = (8 * (bytes?.length ?? 0)) / (1000 * megabitsPerSecond)
    linkFreeAtMs = Math.max(linkFreeAtMs, nowMs + delayMs) + transferMs
    if (linkFreeAtMs <= nowMs) return send(response, url, bytes)
    const timer = setTimeout(() => send(response, url, bytes), linkFreeAtMs - nowMs)
    response.once('close', () => clearTimeout(timer))
  }

  async function listen(serve: typeof servePage) {
    // Node's defaults would end a session that cancels many requests, or queues over 10 MB.
    const limits = { maxSessionMemory: 1000, streamResetBurst: 1e6, streamResetRate: 1e6 }
    const server = createSecureServer({ key: pem, cert: pem, allowHTTP1: true, ...limits }, serve)
    await once(server.listen(0, '127.0.0.1').unref(), 'listening')
    return `https://127.0.0.1:${(server.address() as AddressInfo).port}`
  }

  const pageOrigin = await listen(servePage)
  const pictureOrigin = await listen(serveRemote)
  return {
    pageOrigin,
    pictureOrigin,
    /** Has Chromium trust this one key. Ignoring certificate errors instead would turn its cache off. */
    trustArgument: `--ignore-certificate-errors-spki-list=${createHash('sha256').update(publicKey).digest('base64')}`,
    pages,
    pictures,
    /** For pictures and sections, since `reset`. */
    requests: () => requests,
    reset(next: Network) {
      network = next
      linkFreeAtMs = 0
      requests = []
    },
  }
}

export type Server = Awaited<ReturnType<typeof startServer>>
