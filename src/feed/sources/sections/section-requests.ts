import { readReplyItems, type Batch } from '../../entries'
import { describeError, describeValue } from '../../warn'
import type { SourceScope } from '../source'
import type { Section } from './section'

/** Enough for a screen of short sections in one round trip, and a bound for a wall with hundreds in view. */
const MOST_REQUESTS = 32
/** Fewer than a browser's six connections, so that what the user looks at never waits behind a whole library. */
const MOST_BACKGROUND_REQUESTS = 4

interface Request {
  controller: AbortController
  /** The section's count when it was asked for. */
  count: number
}

/** Gets the reply's items, or what went wrong. */
export type OnAnswer = (section: Section, answer: Batch | string) => void

/** The calls to `resolveSection` that are under way. */
export class SectionRequests {
  readonly #scope: SourceScope
  readonly #onAnswer: OnAnswer
  readonly #running = new Map<Section, Request>()

  constructor(scope: SourceScope, onAnswer: OnAnswer) {
    this.#scope = scope
    this.#onAnswer = onAnswer
  }

  get isBusy(): boolean {
    return this.#running.size > 0
  }

  /** Aborts the requests for all other sections, and those that a new count has overtaken. */
  keepOnly(sections: readonly Section[]): void {
    for (const [section, { controller, count }] of this.#running) {
      if (sections.includes(section) && section.count === count) continue
      this.#running.delete(section)
      controller.abort()
    }
  }

  /** Requests sections in the order given, as far as there is room. */
  start(sections: readonly Section[]): void {
    this.#startUpTo(MOST_REQUESTS, sections)
  }

  /** The same for sections that are not near the user, of which there may be thousands. */
  startInBackground(sections: readonly Section[]): void {
    this.#startUpTo(MOST_BACKGROUND_REQUESTS, sections)
  }

  #startUpTo(mostRequests: number, sections: readonly Section[]): void {
    for (const section of sections)
      if (this.#running.size < mostRequests && !this.#running.has(section)) void this.#request(section)
  }

  async #request(section: Section): Promise<void> {
    const controller = new AbortController()
    this.#running.set(section, { controller, count: section.count })
    const answer = await this.#fetch(section, controller.signal).catch(describeError)
    if (controller.signal.aborted) return
    this.#running.delete(section)
    this.#onAnswer(section, answer)
  }

  async #fetch({ key }: Section, signal: AbortSignal): Promise<Batch> {
    const { settings, proxies } = this.#scope
    if (!settings.resolveSection) throw new Error('"sections" needs the "resolveSection" prop')
    const reply = await settings.resolveSection({ key, signal })
    signal.throwIfAborted()
    return readReplyItems(reply, `the reply for section ${describeValue(key)}`, proxies)
  }
}
