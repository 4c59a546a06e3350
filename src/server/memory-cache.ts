import type { VibeSheetCache } from './types'

/** About what a key, a map entry and a buffer's own object weigh, which counts when cells are tiny. */
const ENTRY_OVERHEAD_BYTES = 400

const weightOf = (bytes: Uint8Array) => bytes.byteLength + ENTRY_OVERHEAD_BYTES

/** Forgets what was used longest ago. */
export class MemoryCache implements VibeSheetCache {
  readonly #entries = new Map<string, Uint8Array>()
  readonly #limitBytes: number
  #freeBytes: number

  constructor(limitBytes: number) {
    this.#limitBytes = limitBytes
    this.#freeBytes = limitBytes
  }

  get(key: string): Uint8Array | undefined {
    const bytes = this.#entries.get(key)
    if (bytes) this.set(key, bytes)
    return bytes
  }

  set(key: string, bytes: Uint8Array): void {
    if (weightOf(bytes) > this.#limitBytes) return
    this.#delete(key)
    this.#entries.set(key, bytes)
    this.#freeBytes -= weightOf(bytes)
    if (this.#freeBytes >= 0) return
    for (const oldest of this.#entries.keys()) {
      this.#delete(oldest)
      if (this.#freeBytes >= 0) return
    }
  }

  #delete(key: string): void {
    const bytes = this.#entries.get(key)
    if (bytes) this.#freeBytes += weightOf(bytes)
    this.#entries.delete(key)
  }
}
