/** The app's `RequestInit` as plain data that can be posted to a worker; null when it asks for nothing. */
export function sanitizeRequest(init: RequestInit | null | undefined): RequestInit | null {
  if (!init) return null
  const plain: Record<string, unknown> = Object.fromEntries(
    Object.entries(init).filter(([, value]) => typeof value === 'string'),
  )
  const headers = [...new Headers(init.headers)]
  if (headers.length > 0) plain.headers = headers
  return Object.keys(plain).length > 0 ? plain : null
}
