// What has been learnt about hosts holds for every grid on the page.
const fetchable = new Set<string>()
const elementOnly = new Set<string>()

function originOf(url: string): string {
  return /^https?:\/\/[^/]+/.exec(url)?.[0] ?? ''
}

export function isElementOnly(url: string): boolean {
  return elementOnly.has(originOf(url))
}

export function noteFetched(url: string): void {
  fetchable.add(originOf(url))
  elementOnly.delete(originOf(url))
}

/** An element showed what `fetch` was refused. A host that has served `fetch` before is not written off. */
export function noteElementOnly(url: string): void {
  const origin = originOf(url)
  if (origin && origin !== location.origin && !fetchable.has(origin)) elementOnly.add(origin)
}
