import { contentTypeOf, type Sheet } from './encode-sheet'
import { cacheKey } from './guarded-cache'

/** What a reply says of a sheet, besides its bytes. */
export interface SheetLabel {
  /** Stands for the sheet's shape and sources. */
  key: string
  /** The numbers of its empty cells. */
  missing: number[]
}

/** A sheet that lacks a cell by accident must not pass for the whole one. */
const etagOf = ({ key, missing }: SheetLabel) => `"${cacheKey(key, missing).slice(0, 32)}"`

export function clientHas(request: Request, label: SheetLabel): boolean {
  const etag = etagOf(label)
  const known = request.headers.get('if-none-match')?.split(',') ?? []
  // A proxy may have marked it as weak.
  return known.some((tag) => [etag, `W/${etag}`, '*'].includes(tag.trim()))
}

/** Without `sheet`, a 304, for which the client keeps the `Vibe-Animated` that it has. */
export function sheetReply(
  request: Request,
  label: SheetLabel,
  cacheControl: string,
  sheet?: Sheet,
): Response {
  const headers = new Headers({
    etag: etagOf(label),
    'cache-control': cacheControl,
    // It grants nothing until the app allows the origin. Without it, empty cells would pass for pictures there.
    'access-control-expose-headers': 'Vibe-Missing, Vibe-Animated',
  })
  // Two people may use one browser, and have the same ids for different pictures.
  if (/\bprivate\b/i.test(cacheControl)) headers.set('vary', 'Authorization, Cookie')
  if (label.missing.length > 0) headers.set('vibe-missing', label.missing.join())
  if (!sheet) return new Response(null, { status: 304, headers })

  const { file, areAnimated } = sheet
  const animated = [...areAnimated.keys()].filter((place) => areAnimated[place])
  if (animated.length > 0) headers.set('vibe-animated', animated.join())
  headers.set('content-type', contentTypeOf(file)!)
  headers.set('content-length', String(file.byteLength))
  return new Response(request.method === 'HEAD' ? null : (file as Uint8Array<ArrayBuffer>), { headers })
}

export function refusalReply(request: Request, status: number, cause: string, headers = {}): Response {
  return new Response(request.method === 'HEAD' ? null : cause, {
    status,
    headers: {
      'content-type': 'text/plain; charset=utf-8',
      'x-content-type-options': 'nosniff',
      'cache-control': 'no-store',
      ...headers,
    },
  })
}
