import { urlPath } from '../../../feed/item'

/** A URL, and the app's function that gave it. */
export interface GivenUrl {
  giver: unknown
  url: string
}

/**
 * Whether two URLs for the same question differ only because the app signs anew on each call.
 * `askAgain` puts the question to the earlier function once more.
 */
export function differsBySignature(before: GivenUrl, now: GivenUrl, askAgain: () => unknown): boolean {
  if (now.giver === before.giver) return true
  // A function written in a template is a new one on every render, and may close over other values.
  const isLookalike = String(now.giver) === String(before.giver) && urlPath(now.url) === urlPath(before.url)
  return isLookalike && askAgain() !== before.url
}
