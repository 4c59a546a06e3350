import type { VibeResolveParams, VibeResolveResult } from '../../../src/feed/types'
import { swatchItems, type SwatchItemOptions } from './swatch-items'

export interface FeedScript {
  /** Default: endless. */
  total?: number
  /** Whether replies carry `previousPage`. */
  previous?: boolean
  /** Whether replies carry `total`. */
  reportTotal?: boolean
  /** Items per reply. Default: the `pageSize` asked for. */
  pageLength?: number
  delayMs?: number
  /** Replies wait for `release()`. */
  hold?: boolean
  /** So many of the next calls fail. */
  failures?: number
  /** Fields that replace those of the reply to a cursor; the first page is `'0'`. */
  pages?: Record<string, Partial<VibeResolveResult>>
  swatch?: SwatchItemOptions
}

/** Pages of swatches whose cursor is the number of their first item. `script` may be changed at any time. */
export function createFeed(script: FeedScript = {}) {
  const calls: { cursor: string | null; pageSize: number; timeMs: number; aborted: boolean }[] = []
  const waiting: (() => void)[] = []

  async function resolve({ cursor, pageSize, signal }: VibeResolveParams): Promise<VibeResolveResult> {
    const call = { cursor, pageSize, timeMs: performance.now(), aborted: false }
    calls.push(call)
    signal?.addEventListener('abort', () => {
      call.aborted = true
    })
    if (script.hold) await new Promise<void>((go) => waiting.push(go))
    if (script.delayMs) await new Promise((go) => setTimeout(go, script.delayMs))
    if (script.failures) {
      script.failures--
      throw new Error('Scripted failure')
    }

    const { total = Infinity, pageLength = pageSize } = script
    const start = Number(cursor ?? 0)
    const end = Math.max(start, Math.min(start + pageLength, total))
    return {
      items: swatchItems(end - start, { ...script.swatch, start }),
      nextPage: end < total ? String(end) : null,
      ...(script.previous && { previousPage: start > 0 ? String(Math.max(0, start - pageLength)) : null }),
      ...(script.reportTotal && { total: script.total }),
      ...script.pages?.[start],
    }
  }

  /** Answers the calls that wait, and stops holding unless told to go on. */
  function release({ keepHolding = false } = {}) {
    script.hold = keepHolding
    for (const go of waiting.splice(0)) go()
  }

  return { script, calls, resolve, release }
}
