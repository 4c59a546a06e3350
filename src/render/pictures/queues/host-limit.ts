/** Browsers open this many connections to an HTTP/1.1 host, so up to here no request waits for another. */
const CONNECTIONS = 6
const FIRST_AHEAD = 12
const MOST_AHEAD = 96
/** A screenful in one round trip, as with `<img>`. HTTP/2 hosts commonly allow about this many streams. */
const MOST_IN_VIEW = 128
/** Behind a limit this high, requests evidently do not queue. */
const ROOMY_AHEAD = 24
/** A reply has waited in a queue if it took this much longer than one on a quiet connection. */
const QUEUED_FACTOR = 1.5
const QUEUED_SLACK_MS = 60
/** On a link this slow, more requests at once only finish later. */
const CRAWLING_MS = 2000
/** A tile should outstay its reply by this factor, to be decoded, painted and seen. */
const STAY_PER_REPLY = 2
const FIRST_GUESS_BYTES = 64 * 1024

/**
 * How many requests a host gets at once. The limit grows while replies come as quickly as on a quiet connection
 * and shrinks when they queue, so it finds delay × bandwidth whatever the protocol.
 */
export class HostLimit {
  running = 0
  typicalBytes = FIRST_GUESS_BYTES
  #typicalMs = 0
  #recentMs = 0
  #quietMs = 0
  /** Follows the quickest replies, since a full processor makes all of them late for a while. */
  #promptMs = 0
  #ahead = FIRST_AHEAD
  /** What the host has put up with since it last answered 429. */
  #tolerated = MOST_IN_VIEW

  /** What the network adds to a request, without the wait in any queue. */
  get delayMs(): number {
    return this.#promptMs
  }

  /**
   * Tiles that stay this long come first. Otherwise a scroll that outruns the device or the link would get every
   * picture just as its tile leaves.
   */
  get worthyStayMs(): number {
    return STAY_PER_REPLY * this.#recentMs
  }

  /** Whether there is room to spare for a tile that stays less long. */
  hasRoomToSpare(staysMs: number): boolean {
    return this.running < CONNECTIONS || (staysMs > this.#recentMs && this.hasRoom(false))
  }

  /** Whether one more request would have to wait for those under way. */
  get isCrowded(): boolean {
    return this.running >= Math.min(this.#tolerated, this.#ahead > ROOMY_AHEAD ? MOST_IN_VIEW : CONNECTIONS)
  }

  /**
   * Whether one more request may be sent with a high priority. Where requests queue for a connection, a screenful of
   * those would keep the app's own waiting.
   */
  mayBeUrgent(url: string): boolean {
    // Browsers speak HTTP/2 only over TLS.
    return url.startsWith('http:') ? this.running < CONNECTIONS : !this.isCrowded
  }

  hasRoom(isInView: boolean): boolean {
    const limit = isInView && this.#typicalMs < CRAWLING_MS ? MOST_IN_VIEW : this.#ahead
    return this.running < Math.floor(Math.min(limit, this.#tolerated))
  }

  /** `othersAtStart` is how many requests were under way when this one began. */
  noteReply(durationMs: number, othersAtStart: number): void {
    this.#tolerated = Math.min(MOST_IN_VIEW, this.#tolerated + 1 / this.#tolerated)
    this.#recentMs = blend(this.#recentMs, durationMs)
    const isPrompt = this.#promptMs === 0 || durationMs < this.#promptMs
    this.#promptMs = blend(this.#promptMs, durationMs, isPrompt ? 1 / 2 : 1 / 128)
    if (othersAtStart < CONNECTIONS) this.#quietMs = blend(this.#quietMs, durationMs)
    // A burst for the view says nothing of how the limit is doing.
    if (othersAtStart > this.#ahead) return
    this.#typicalMs = blend(this.#typicalMs, durationMs)
    if (this.#quietMs === 0 || othersAtStart < this.#ahead / 2) return
    const hasQueued = durationMs > QUEUED_FACTOR * this.#quietMs + QUEUED_SLACK_MS
    this.#ahead = Math.min(MOST_AHEAD, Math.max(CONNECTIONS, this.#ahead + (hasQueued ? -1 : 1)))
  }

  /** A request was given up after so long. Where all are, that is the only sign of how late replies have become. */
  noteAbandoned(durationMs: number): void {
    if (this.#recentMs === 0 || durationMs <= this.#recentMs) return
    this.#recentMs = blend(this.#recentMs, durationMs)
    this.#ahead = Math.max(CONNECTIONS, this.#ahead - 1)
  }

  /** Large files are believed at once, since they could fill the memory. */
  noteSize(bytes: number): void {
    this.typicalBytes = Math.ceil(Math.max(bytes / 2, blend(this.typicalBytes, bytes)))
  }

  /** The host answered 429. Refusals come first, so what still runs is about what it accepts. */
  noteThrottling(): void {
    this.#tolerated = Math.max(1, Math.min(this.#tolerated, this.running / 2))
  }
}

function blend(average: number, sample: number, weight = 1 / 4): number {
  return average === 0 ? sample : average + (sample - average) * weight
}
