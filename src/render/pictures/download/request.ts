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

/** Whether the host might give an element, which sends cookies and no headers, what it has refused a fetch. */
export function isRefusal({ status, type }: Response, hadOwnHeaders: boolean): boolean {
  // A presigned URL takes an `Authorization` header for a second signature, and so for a bad request.
  if (status === 400) return hadOwnHeaders
  // Another origin got no cookies, and some hosts then say that a private file does not exist.
  return [0, 401, 403].includes(status) || (status === 404 && type === 'cors')
}
