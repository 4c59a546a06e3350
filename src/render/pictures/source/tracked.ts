export interface Tracked<T> {
  value: T
  stop(): void
}

/** Runs `read` once. Until it is stopped, `onChange` is called at once when reactive state that it read changes. */
export type TrackReads = <T>(read: () => T, onChange: () => void) => Tracked<T>

/** Reads without following, and without what `read` writes counting as a change for others. */
export function readOnce<T>(trackReads: TrackReads, read: () => T): T {
  const { value, stop } = trackReads(read, () => {})
  stop()
  return value
}
