export function warn(message: string): void {
  console.warn(`[vibe-canvas] ${message}`)
}

/** A short rendering of any value, for a message. Never throws. */
export function describeValue(value: unknown): string {
  try {
    const quoted = typeof value === 'object' || typeof value === 'string'
    return (quoted ? JSON.stringify(value) : String(value)).slice(0, 120)
  } catch {
    return 'an object'
  }
}

/** A message for anything that can be thrown. */
export function describeError(cause: unknown): string {
  if (typeof cause === 'string' && cause) return cause
  const { message, status, statusText } = Object(cause) as Partial<Error & Response>
  if (typeof message === 'string' && message) return message
  if (typeof status === 'number' && typeof statusText === 'string')
    return `HTTP ${status} ${statusText}`.trim()
  return cause instanceof Error ? cause.name : `Failed with ${describeValue(cause)}`
}
