export interface Tracked<T> {
  value: T
  stop(): void
}

/** Runs `read` once. Until it is stopped, `onChange` is called at once when reactive state that it read changes. */
export type TrackReads = <T>(read: () => T, onChange: () => void) => Tracked<T>
