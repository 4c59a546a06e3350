import { swatchItems, type SwatchItemOptions } from './swatch-items'

export interface TimelineScript {
  /** Section `n` has the key `s<n>`, the label `Section <n>` and the count `counts[n]`. */
  counts: number[]
  /** By key: how many items the reply has, where that is not the section's count. */
  replyCounts?: Record<string, number>
  /** By key: so many of the next calls fail. */
  failures?: Record<string, number>
  delayMs?: number
  /** Replies wait for `release()`. */
  hold?: boolean
  swatch?: SwatchItemOptions
}

/** Sections of swatches, numbered on from one to the next, with the ids `s<n>-<position>`. */
export function createTimeline(script: TimelineScript) {
  const sections = script.counts.map((count, n) => ({ key: `s${n}`, label: `Section ${n}`, count }))
  const calls: { key: string; timeMs: number; aborted: boolean }[] = []
  const waiting: (() => void)[] = []

  async function resolveSection({ key, signal }: { key: string; signal?: AbortSignal }) {
    const call = { key, timeMs: performance.now(), aborted: false }
    calls.push(call)
    signal?.addEventListener('abort', () => {
      call.aborted = true
    })
    if (script.hold) await new Promise<void>((go) => waiting.push(go))
    if (script.delayMs) await new Promise((go) => setTimeout(go, script.delayMs))
    if (script.failures?.[key]) {
      script.failures[key]--
      throw new Error('Scripted failure')
    }

    const n = Number(key.slice(1))
    const start = script.counts.slice(0, n).reduce((sum, count) => sum + count, 0)
    const items = swatchItems(script.replyCounts?.[key] ?? script.counts[n], { ...script.swatch, start })
    return { items: items.map((item, position) => ({ ...item, id: `${key}-${position}` })) }
  }

  /** Answers the calls that wait, and stops holding unless told to go on. */
  function release({ keepHolding = false } = {}) {
    script.hold = keepHolding
    for (const go of waiting.splice(0)) go()
  }

  return { script, sections, calls, resolveSection, release }
}
