import { describeError, describeValue, warn } from '../feed/warn'
import { packSheet, unpackSheet } from './cache-entries'
import { CellMaker } from './cell-maker'
import { encodeSheet } from './encode-sheet'
import { cacheKey, GuardedCache } from './guarded-cache'
import { loadSharp } from './load-sharp'
import { MemoryCache } from './memory-cache'
import { clientHas, refusalReply, sheetReply } from './replies'
import { readSheetQuery, type SheetQuery } from './sheet-query'
import { identifySources, type OnUnreadable } from './sources'
import { Turns } from './turns'
import type { VibeSheetHandlerOptions } from './types'

const DEFAULT_CACHE_BYTES = 64 * 2 ** 20
const DEFAULT_CACHE_CONTROL = 'private, max-age=3600'
/** Only these hold pixels. A request that waits holds a list of sources. */
const SHEETS_AT_ONCE = 4
const MOST_WAITING_SHEETS = 256
const BUSY_HEADERS = { 'retry-after': '1', 'access-control-expose-headers': 'Retry-After' }
/** By convention, in logs. Nobody is there to read it. */
const CLIENT_GONE = 499

/** Answers the requests of a grid's `sheetUrl`. Make one when the server starts: its cache and its limits are its own. */
export function createSheetHandler(
  options: VibeSheetHandlerOptions,
): (request: Request) => Promise<Response> {
  checkOptions(options)
  const { cacheControl = DEFAULT_CACHE_CONTROL } = options
  const cache = new GuardedCache(options.cache ?? new MemoryCache(DEFAULT_CACHE_BYTES))
  const onUnreadable = warnOfFirstUnreadable()
  const cellMaker = new CellMaker(cache, onUnreadable)
  const sheetTurns = new Turns(SHEETS_AT_ONCE)

  async function answer(request: Request, { ids, shape }: SheetQuery): Promise<Response> {
    const { signal } = request
    const sources = await identifySources(ids, await options.find([...ids], request), onUnreadable)
    // Sources, never ids, name what is cached: another user's id may stand for another picture, or for none.
    const key = cacheKey(
      'sheet',
      shape,
      sources.map((source) => source?.version),
    )
    const expected = { key, missing: emptyPlacesOf(sources) }
    if (clientHas(request, expected)) return sheetReply(request, expected, cacheControl)
    const kept = unpackSheet(await cache.get(key), ids.length)
    if (kept) return sheetReply(request, expected, cacheControl, kept)
    if (sheetTurns.waitingCount >= MOST_WAITING_SHEETS)
      return refusalReply(request, 503, 'Too many sheets are waiting to be made.', BUSY_HEADERS)

    return sheetTurns.run(async () => {
      const cells = await cellMaker.cellsOf(sources, shape.cellPx, signal)
      const made = { key, missing: emptyPlacesOf(cells) }
      if (clientHas(request, made)) return sheetReply(request, made, cacheControl)
      const sheet = await encodeSheet(cells, shape)
      // A source that could not be read gets another chance with the next request.
      if (made.missing.length === expected.missing.length) await cache.set(key, packSheet(sheet))
      return sheetReply(request, made, cacheControl, sheet)
    }, signal)
  }

  return async (request) => {
    checkRequest(request)
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return refusalReply(request, 405, 'Ask for sheets with GET.', { allow: 'GET, HEAD' })
    const query = readSheetQuery(new URL(request.url).searchParams)
    if ('refusal' in query) return refusalReply(request, 400, query.refusal)
    // Here, or every picture would seem unreadable.
    await loadSharp()
    try {
      return await answer(request, query)
    } catch (cause) {
      if (!request.signal.aborted) throw cause
      return refusalReply(request, CLIENT_GONE, 'The request was aborted.')
    }
  }
}

function emptyPlacesOf(cells: unknown[]): number[] {
  return [...cells.keys()].filter((place) => !cells[place])
}

function warnOfFirstUnreadable(): OnUnreadable {
  let hasWarned = false
  return (id, cause) => {
    if (hasWarned) return
    hasWarned = true
    warn(
      `The cell of ${describeValue(id)} was left empty: ${describeError(cause)}. Check what find() gives for it, or give undefined. Further such cells are not logged.`,
    )
  }
}

function checkOptions(options: Partial<VibeSheetHandlerOptions> | undefined): void {
  const { find, cache, cacheControl = '' } = options ?? {}
  const refuse = (need: string, given: unknown) =>
    new TypeError(`[vibe-canvas] createSheetHandler() needs ${need}, not ${describeValue(given)}.`)
  if (typeof find !== 'function') throw refuse('{ find } with a function', find)
  if (cache && (typeof cache.get !== 'function' || typeof cache.set !== 'function'))
    throw refuse('a cache with get() and set()', cache)
  if (typeof cacheControl !== 'string') throw refuse("a header's text for cacheControl", cacheControl)
}

function checkRequest(request: Partial<Request> | undefined): void {
  if (typeof request?.headers?.get === 'function' && request.signal) return
  throw new TypeError(
    "[vibe-canvas] A sheet handler takes a web Request. Make one from the framework's own request or event: new Request(url, { method, headers, signal }).",
  )
}
