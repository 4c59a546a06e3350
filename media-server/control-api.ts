import type { IncomingMessage } from 'node:http'
import { basename } from 'node:path'
import { text } from 'node:stream/consumers'
import type { Fault } from './faults/faults'
import { parseRule } from './faults/parse-rule'
import { readInteger } from './http/query'
import { HttpError, jsonReply, type Reply } from './http/reply'
import type { MediaHost } from './media-host'

export const CONTROL_PATHS = /^\/api\/(source|requests|faults(\/\d+)?)$/

/** The request log and the faults over HTTP, for the demo's own pages. */
export async function answerControl(host: MediaHost, request: IncomingMessage, url: URL): Promise<Reply> {
  if ((request.headers.origin ?? url.origin) !== url.origin)
    throw new HttpError(403, `Only pages of ${url.origin} may control this server`)

  const [, , resource, id] = url.pathname.split('/')
  switch (`${request.method} ${resource}`) {
    case 'GET source':
      return jsonReply({ folder: host.folder ? basename(host.folder.root) : null })
    case 'GET requests': {
      const limit = readInteger(url, 'limit', { min: 1, max: 100_000, fallback: 200 })
      // Browsers send this port the cookies of everything else on localhost.
      const latest = host.requests.slice(-limit)
      return jsonReply(
        latest.map((entry) => ({ ...entry, headers: { ...entry.headers, cookie: undefined } })),
      )
    }
    case 'DELETE requests':
      host.requests.length = 0
      return jsonReply([])
    case 'GET faults':
      return jsonReply(host.faults.list().map(describe))
    case 'POST faults':
      return jsonReply(describe(host.faults.add(parseRule(await text(request)))))
    case 'DELETE faults':
      for (const fault of host.faults.list()) if (!id || fault.id === Number(id)) fault.release()
      return jsonReply(host.faults.list().map(describe))
    default:
      throw new HttpError(405, `${url.pathname} does not take ${request.method}`)
  }
}

function describe({ id, rule, hits }: Fault) {
  return { id, hits, rule: { ...rule, path: rule.path?.toString() } }
}
