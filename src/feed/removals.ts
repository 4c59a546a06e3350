import { isId } from './entries'
import type { Ids, VibeViewerItem } from './types'

/** Each form an id may have in an item, so that scans need not turn every numeric id into a string. */
export function idForms(id: string | number): (string | number)[] {
  const text = String(id)
  return String(Number(text)) === text ? [text, Number(text)] : [text]
}

function readIds(ids: unknown): string[] {
  const list = typeof ids === 'object' && ids ? Array.from(ids as Iterable<unknown>) : [ids]
  return [...new Set(list.filter(isId).map(String))]
}

/** The removed ids and their undo history. Methods return the ids that changed. */
export class Removals {
  readonly #forms = new Set<string | number>()
  /** In the order of removal. Replaced, never changed, so it can be handed out. */
  ids: readonly string[] = []
  history: string[][] = []
  revision = 1

  hides(item: VibeViewerItem): boolean {
    return this.#forms.size > 0 && this.#forms.has(item.id)
  }

  countVisible(items: readonly VibeViewerItem[]): number {
    return items.reduce((count, item) => (this.hides(item) ? count : count + 1), 0)
  }

  remove(ids: Ids): string[] {
    const changed = readIds(ids).filter((id) => !this.#forms.has(id))
    if (!changed.length) return changed
    for (const form of changed.flatMap(idForms)) this.#forms.add(form)
    this.ids = Object.freeze(this.ids.concat(changed))
    this.revision++
    this.history.push([...changed])
    return changed
  }

  restore(ids: Ids): string[] {
    const changed = readIds(ids).filter((id) => this.#forms.has(id))
    if (!changed.length) return changed
    for (const form of changed.flatMap(idForms)) this.#forms.delete(form)
    this.ids = Object.freeze(this.ids.filter((id) => this.#forms.has(id)))
    this.revision++
    return changed
  }

  /** Takes over what a snapshot stored. */
  load(ids: unknown, history: unknown): void {
    this.remove(readIds(ids))
    this.history = Array.isArray(history) ? history.map(readIds) : []
  }
}
