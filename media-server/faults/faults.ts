import { matchesPath } from '../http/path-pattern'
import { seededRandom, type Random } from '../shared/random'
import type { FaultEffects, FaultRule } from './rule'

export interface Fault {
  readonly id: number
  readonly rule: FaultRule
  /** How many requests it has applied to. */
  readonly hits: number
  /** Ends the fault, and lets the requests that it holds go on. */
  release(): void
}

interface ActiveFault extends Fault {
  hits: number
  random: Random
  released: Promise<void>
}

/** All that the matching rules do to one request. */
export interface Verdict extends FaultEffects {
  waitMs: number
  holds: Promise<void>[]
}

export class Faults {
  readonly #active = new Set<ActiveFault>()
  #nextId = 1

  add(rule: FaultRule): Fault {
    let letGo: () => void
    const fault: ActiveFault = {
      id: this.#nextId++,
      rule,
      hits: 0,
      random: seededRandom((typeof rule.latencyMs === 'object' && rule.latencyMs.seed) || 0),
      released: new Promise((resolve) => {
        letGo = resolve
      }),
      release: () => {
        this.#active.delete(fault)
        letGo()
      },
    }
    this.#active.add(fault)
    return fault
  }

  list(): Fault[] {
    return [...this.#active]
  }

  /** Releases every fault. */
  clear(): void {
    for (const fault of this.#active) fault.release()
  }

  /** Counts the request against the rules that it matches. */
  judge(method: string, url: URL): Verdict {
    const verdict: Verdict = { waitMs: 0, holds: [] }
    for (const fault of this.#active) {
      const { rule } = fault
      if (fault.hits >= (rule.times ?? Infinity) || !matches(rule, method, url)) continue
      if (method === 'OPTIONS' && !rule.method) {
        verdict.noCors ||= rule.noCors
        continue
      }
      fault.hits++
      Object.assign(verdict, rule, { headers: { ...verdict.headers, ...rule.headers } })
      verdict.waitMs += drawLatencyMs(fault)
      if (rule.hold) verdict.holds.push(fault.released)
    }
    return verdict
  }
}

function matches(rule: FaultRule, method: string, url: URL): boolean {
  return (
    (rule.method ?? method) === method &&
    (rule.origin ?? url.origin) === url.origin &&
    matchesPath(rule.path ?? '*', url.pathname + url.search)
  )
}

function drawLatencyMs({ rule: { latencyMs = 0 }, random }: ActiveFault): number {
  return typeof latencyMs === 'number'
    ? latencyMs
    : latencyMs.min + random() * (latencyMs.max - latencyMs.min)
}
