export function warn(message: string): void {
  console.warn(`[vibe-canvas] ${message}`)
}

/** A message for anything that can be thrown. */
export function describeError(cause: unknown): string {
  return cause instanceof Error ? cause.message : String(cause)
}
