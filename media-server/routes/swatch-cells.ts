import { createSheetHandler, type VibeSheetSource } from '../../src/server'
import { readChoice, readInteger } from '../http/query'
import { MEDIA_CACHE_CONTROL, type Route } from '../http/reply'
import { askWebHandler } from '../http/web-handler'
import { SWATCH_PATTERNS, swatchColor } from '../shared/swatch'
import { encodeSwatch, type Swatch } from './swatch'

const SIDE_PX = { min: 1, max: 4096, fallback: 256 }

function find(ids: string[], request: Request): (VibeSheetSource | undefined)[] {
  const url = new URL(request.url)
  const missing = url.searchParams.get('missing')?.split(',') ?? []
  const look = {
    width: readInteger(url, 'w', SIDE_PX),
    height: readInteger(url, 'h', SIDE_PX),
    pattern: readChoice(url, 'pattern', SWATCH_PATTERNS),
  }
  return ids.map((id) => {
    const n = /^item-(-?\d{1,12})$/.exec(id)?.[1]
    if (n === undefined || missing.includes(n)) return undefined
    const swatch: Swatch = { ...look, color: swatchColor(Number(n)), format: 'png' }
    return { key: JSON.stringify(swatch), read: () => encodeSwatch(swatch) }
  })
}

const handler = createSheetHandler({ find, cacheControl: MEDIA_CACHE_CONTROL })

/** An endpoint for `sheetUrl`, where the cell of `item-<n>` is swatch `n`. */
export const swatchCellsRoute: Route = (url, signal, headers) =>
  url.pathname === '/sheets' ? askWebHandler(handler, url, signal, headers) : undefined
