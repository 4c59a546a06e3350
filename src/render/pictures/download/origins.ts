// What has been learnt about hosts holds for every grid on the page.
const fetchable = new Set<string>()
const elementOnly = new Set<string>()

/** The origin, or the scheme of a URL with none. The page's own goes by folder, as one may redirect to a CDN. */
function hostOf(url: string): string {
  const [, origin = '', folder = ''] = /^([^:]*:(?:\/\/[^/]*)?)(\/[^/?]*\/)?/.exec(url) ?? []
  return origin === location.origin ? origin + folder : origin
}

export function isElementOnly(url: string): boolean {
  return elementOnly.has(hostOf(url))
}

export function noteFetched(url: string): void {
  fetchable.add(hostOf(url))
  elementOnly.delete(hostOf(url))
}

/** An element showed what `fetch` was refused. A host that has served `fetch` before is not written off. */
export function noteElementOnly(url: string): void {
  if (!fetchable.has(hostOf(url))) elementOnly.add(hostOf(url))
}
