/**
 * A string matches the whole path, with `*` for any run of characters; if it holds a `?`, the query too.
 * A regular expression is searched for in the path and query.
 */
export type PathPattern = string | RegExp

export function matchesPath(pattern: PathPattern, url: string): boolean {
  if (typeof pattern !== 'string') return url.search(pattern) >= 0
  const source = pattern.replace(/[.+?^${}()|[\]\\]/g, '\\$&').replaceAll('*', '.*')
  return new RegExp(`^${source}$`).test(pattern.includes('?') ? url : url.split('?')[0]!)
}
