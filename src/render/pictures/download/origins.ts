// What has been learnt about hosts holds for every grid on the page.
const fetchable = new Set<string>()
const elementOnly = new Set<string>()

/** The origin, or the scheme of a URL with none. */
export function originOf(url: string): string {
  return /^[^:]*:(?:\/\/[^/?#]*)?/.exec(url)?.[0] ?? ''
}

/** The origin, but the page's own goes by folder, as one may redirect to a CDN. */
export function hostOf(url: string): string {
  const origin = originOf(url)
  return origin === location.origin
    ? origin + (/^\/[^/?]*\//.exec(url.slice(origin.length))?.[0] ?? '')
    : origin
}

export function isElementOnly(host: string): boolean {
  return elementOnly.has(host)
}

export function isFetchable(host: string): boolean {
  return fetchable.has(host)
}

export function noteFetched(host: string): void {
  fetchable.add(host)
  elementOnly.delete(host)
}

/** An element showed what `fetch` was refused. A host that has served `fetch` before is not written off. */
export function noteElementOnly(host: string): void {
  if (!fetchable.has(host)) elementOnly.add(host)
}

/** A worker has a base URL of its own. */
export function absoluteUrl(url: string, owner: Document): string {
  try {
    return url.startsWith('data:') ? url : new URL(url, owner.baseURI).href
  } catch {
    return url
  }
}
