/** The grid rounds its width to whole pixels. */
export const fromWidth = (widthPx: number) => `(min-width:${Math.max(0, widthPx - 0.5)}px)`
const belowWidth = (widthPx: number) => `(max-width:${(widthPx - 0.51).toFixed(2)}px)`

/** Each rule names a class of its own, as here. One with `~` would be tried on every element of the page. */
const showTile = (index: number) => `.vibe .vibe-served-${index}{display:block}`

/** Collects the CSS rules that hold at each width, from the narrowest up, and writes each once for its range. */
export class WidthRules {
  mostShownCount = 0
  /** For the rules in force, the width at which each began; 0 if with the first. */
  readonly #startsPx = new Map<string, number>()
  readonly #rulesByQuery = new Map<string, string>()
  #rules: string[] = []
  #shownCount = 0

  /** From this width on, so many tiles are shown and these rules hold. */
  from(widthPx: number, shownCount: number, rules: string[]): void {
    const startPx = this.#shownCount > 0 ? widthPx : 0
    for (let index = shownCount; index < this.#shownCount; index++) this.#end(showTile(index), widthPx)
    for (let index = this.#shownCount; index < shownCount; index++)
      this.#startsPx.set(showTile(index), startPx)
    for (const rule of this.#rules) if (!rules.includes(rule)) this.#end(rule, widthPx)
    for (const rule of rules) if (!this.#startsPx.has(rule)) this.#startsPx.set(rule, startPx)
    this.#rules = rules
    this.#shownCount = shownCount
    this.mostShownCount = Math.max(this.mostShownCount, shownCount)
  }

  /** The name comes from the rules, so that two grids on a page share one only if they can. */
  finish(): { containerName: string; css: string } {
    for (const rule of this.#startsPx.keys()) this.#end(rule)
    const blocks = Array.from(this.#rulesByQuery, ([query, rules]) => `${query}{${rules}}`)
    const containerName = `vibe-${hashOf(blocks.join())}`
    return { containerName, css: blocks.map((block) => `@container ${containerName} ${block}`).join('') }
  }

  #end(rule: string, endPx?: number): void {
    const start = fromWidth(this.#startsPx.get(rule)!)
    const query = endPx ? `${start} and ${belowWidth(endPx)}` : start
    this.#rulesByQuery.set(query, (this.#rulesByQuery.get(query) ?? '') + rule)
    this.#startsPx.delete(rule)
  }
}

function hashOf(text: string): string {
  let hash = 0
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) >>> 0
  return hash.toString(36)
}
