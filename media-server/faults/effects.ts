import { STATUS_CODES, type IncomingMessage } from 'node:http'
import { jsonReply, textReply, type Reply } from '../http/reply'
import type { FaultEffects } from './rule'

/** The reply that takes the place of the real one, if the effects call for one. */
export function refusal(effects: FaultEffects, { headers }: IncomingMessage): Reply | undefined {
  const { requireCookie, requireHeaders = {}, redirect, status, retryAfter } = effects
  const cookies = headers.cookie?.split(/;\s*/) ?? []
  if (
    requireCookie &&
    !cookies.some((pair) => pair === requireCookie || pair.startsWith(`${requireCookie}=`))
  )
    return textReply(401, 'A cookie is required')
  for (const [name, value] of Object.entries(requireHeaders))
    if (headers[name.toLowerCase()] !== value) return textReply(401, `The ${name} header is required`)
  if (redirect) return textReply(status ?? 302, '', { location: redirect })
  if (!status) return undefined
  const wait: Reply['headers'] = retryAfter === undefined ? {} : { 'retry-after': String(retryAfter) }
  return textReply(status, STATUS_CODES[status] ?? '', wait)
}

export function distort(reply: Reply, effects: FaultEffects): Reply {
  const { contentType, noStore, headers, shortPage } = effects
  return {
    ...reply,
    body: shortPage === undefined ? reply.body : shorten(reply, shortPage),
    headers: {
      ...reply.headers,
      ...(contentType && { 'content-type': contentType }),
      ...(noStore && { 'cache-control': 'no-store' }),
      ...Object.fromEntries(new Headers(headers)),
    },
  }
}

function shorten({ headers, body }: Reply, itemCount: number): Reply['body'] {
  if (headers['content-type'] !== 'application/json' || !(body instanceof Uint8Array)) return body
  const page = JSON.parse(Buffer.from(body).toString()) as { items?: unknown[] }
  return jsonReply({ ...page, items: page.items?.slice(0, itemCount) }).body
}
