import type { IncomingHttpHeaders } from 'node:http'
import type { Reply } from './reply'

export type WebHandler = (request: Request) => Promise<Response>

/** Asks a handler of web requests, always with GET: `send` sees to HEAD. */
export async function askWebHandler(
  handler: WebHandler,
  url: URL,
  signal: AbortSignal,
  headers: IncomingHttpHeaders,
): Promise<Reply> {
  const response = await handler(new Request(url, { headers: headers as Record<string, string>, signal }))
  const body = new Uint8Array(await response.arrayBuffer())
  return { status: response.status, headers: Object.fromEntries(response.headers), body }
}
