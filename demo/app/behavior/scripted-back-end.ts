import type { VibeResolveParams, VibeResolveResult } from 'vibe-canvas'
import { reactive } from 'vue'
import { feedItem } from '../../../media-server/shared/feed-item'

const PAGE_COUNT = 30
const LATENCY_MS = 500
const SHORT_PAGE_SIZE = 10
/** Item numbers set aside for each page, so that one can be topped up with items of its own. */
const NUMBERS_PER_PAGE = 1000
const LOG_LENGTH = 6

/** A back end in the page that misbehaves on demand. Its cursors are page numbers. */
export function createScriptedBackEnd(removedIds: () => readonly string[]) {
  let script = { failures: 0, shortPages: 0 }
  const calls = reactive<{ id: number; cursor: string; outcome: string }[]>([])

  function readPage(page: number, size: number): VibeResolveResult {
    // Like a real back end, it has heard of the removals by the time it is asked again.
    const removed = new Set(removedIds())
    const items = []
    for (let n = page * NUMBERS_PER_PAGE; items.length < size; n++) {
      const item = feedItem(n)
      if (!removed.has(item.id)) items.push(item)
    }
    return {
      items,
      nextPage: page < PAGE_COUNT ? String(page + 1) : null,
      previousPage: page > 1 ? String(page - 1) : null,
    }
  }

  async function resolve({ cursor, pageSize, signal }: VibeResolveParams): Promise<VibeResolveResult> {
    calls.unshift({ id: (calls[0]?.id ?? 0) + 1, cursor: cursor ?? '1', outcome: 'waiting' })
    calls.splice(LOG_LENGTH)
    const call = calls[0]!
    await new Promise((done) => setTimeout(done, LATENCY_MS))
    if (signal?.aborted) {
      call.outcome = 'cancelled'
      throw signal.reason
    }
    if (script.failures > 0) {
      script.failures--
      call.outcome = 'failed'
      throw new Error('The back end failed, as it was told to')
    }
    const isShort = script.shortPages > 0
    if (isShort) script.shortPages--
    const page = readPage(Number(call.cursor), isShort ? SHORT_PAGE_SIZE : pageSize)
    call.outcome = `${page.items.length} items`
    return page
  }

  /** Sets how many of the next replies fail, and how many are short. */
  function misbehave({ failures = 0, shortPages = 0 }) {
    script = { failures, shortPages }
  }

  return { calls, resolve, misbehave }
}

export type ScriptedBackEnd = ReturnType<typeof createScriptedBackEnd>
