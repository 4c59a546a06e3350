export interface Network {
  /** A round trip. */
  delayMs: number
  /** Shared by all replies. */
  megabitsPerSecond?: number
  /** Whether the page's own files come over it too. */
  carriesCode?: boolean
}

interface Parcel {
  bytes: number
  /** When its first byte could arrive, were the link free. */
  dueAtMs: number
  /** A reply that would start after this is not sent: word of the cancellation takes a round trip too. */
  droppedFromMs: number
  deliver(): void
}

/** A link with a delay and a bandwidth, which sends whole replies in the order that they were made. */
export function createLink({ delayMs, megabitsPerSecond = Infinity }: Network) {
  const waiting: Parcel[] = []
  let freeAtMs = 0
  let isSending = false

  function sendNext() {
    while (!isSending && waiting.length > 0) {
      const { bytes, dueAtMs, droppedFromMs, deliver } = waiting.shift()!
      const startMs = Math.max(freeAtMs, dueAtMs)
      if (startMs >= droppedFromMs) continue
      freeAtMs = startMs + (8 * bytes) / (1000 * megabitsPerSecond)
      const waitMs = freeAtMs - performance.now()
      if (waitMs <= 0) {
        deliver()
        continue
      }
      isSending = true
      setTimeout(() => {
        isSending = false
        deliver()
        sendNext()
      }, waitMs)
    }
  }

  return {
    /** Calls `deliver` when so many bytes would have arrived. The result cancels them. */
    send(bytes: number, deliver: () => void): () => void {
      const parcel = { bytes, dueAtMs: performance.now() + delayMs, droppedFromMs: Infinity, deliver }
      waiting.push(parcel)
      sendNext()
      return () => {
        parcel.droppedFromMs = performance.now() + delayMs
      }
    },
  }
}
