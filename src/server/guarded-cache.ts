import { createHash } from 'node:crypto'
import { describeError, describeValue, warn } from '../feed/warn'
import { DeadlineError, withDeadline } from './deadline'
import type { VibeSheetCache } from './types'

/** Raise it when the same sources would give other bytes, and shared caches start afresh. */
const FORMAT = 1
const CACHE_DEADLINE_MS = 2000
/** Otherwise every cell would wait out the deadline of a cache that is down. */
const REST_AFTER_SILENCE_MS = 10_000

export function cacheKey(...parts: unknown[]): string {
  return createHash('sha256')
    .update(JSON.stringify([FORMAT, parts]))
    .digest('hex')
}

/** An app's cache, whose failures cost only speed. */
export class GuardedCache {
  readonly #cache: VibeSheetCache
  readonly #restsUntilMs = { get: 0, set: 0 }
  #hasWarned = false

  constructor(cache: VibeSheetCache) {
    this.#cache = cache
  }

  async get(key: string): Promise<Uint8Array | undefined> {
    const bytes = await this.#call('get', () => this.#cache.get(key))
    if (ArrayBuffer.isView(bytes)) return bytes
    if (bytes)
      this.#warnOnce(`cache.get() gave ${describeValue(bytes)}. Make it give a Uint8Array or a Buffer.`)
    return undefined
  }

  async set(key: string, bytes: Uint8Array): Promise<void> {
    await this.#call('set', () => this.#cache.set(key, bytes))
  }

  async #call<Result>(
    method: 'get' | 'set',
    call: () => Result | Promise<Result>,
  ): Promise<Result | undefined> {
    if (Date.now() < this.#restsUntilMs[method]) return undefined
    try {
      return await withDeadline(call(), CACHE_DEADLINE_MS)
    } catch (cause) {
      if (cause instanceof DeadlineError) this.#restsUntilMs[method] = Date.now() + REST_AFTER_SILENCE_MS
      this.#warnOnce(
        `cache.${method}() failed: ${describeError(cause)}. Sheets are made without it meanwhile. Check the cache given to createSheetHandler(); for an unknown key, get() should give undefined.`,
      )
      return undefined
    }
  }

  #warnOnce(message: string): void {
    if (!this.#hasWarned) warn(message)
    this.#hasWarned = true
  }
}
