/**
 * Whether this is jsdom or happy-dom, which lay nothing out, paint nothing and load nothing. Their elements
 * are classes written in JavaScript. The user agent would not do, since tests set their own.
 */
export function isSimulatedDom(document: Document): boolean {
  return !String(document.documentElement.constructor).includes('[native code]')
}
