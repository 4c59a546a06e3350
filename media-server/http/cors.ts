import type { IncomingMessage } from 'node:http'
import type { Reply } from './reply'

const LOOPBACK_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i

export function isLoopbackHost(host: string | undefined): boolean {
  return LOOPBACK_HOST.test(host ?? '')
}

/** Pages on this machine may read with credentials; any other page only what is not `isPrivate`. */
export function corsHeaders({ headers }: IncomingMessage, isPrivate: boolean): Reply['headers'] {
  const { origin = '', 'access-control-request-headers': askedHeaders } = headers
  const isLocal = isLoopbackHost(origin.replace(/^https?:\/\//, ''))
  if (isPrivate && !isLocal) return { vary: 'Origin', 'cross-origin-resource-policy': 'same-site' }
  return {
    vary: 'Origin',
    'access-control-allow-origin': isLocal ? origin : '*',
    'access-control-expose-headers': 'Retry-After, Content-Range',
    ...(isLocal && { 'access-control-allow-credentials': 'true' }),
    ...(askedHeaders && { 'access-control-allow-headers': askedHeaders }),
  }
}
