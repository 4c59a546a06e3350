import { isId, MAX_FAULTS_NAMED, readCount } from '../../entries'
import { MAX_ITEM_COUNT } from '../../feed-view'
import type { VibeSection } from '../../types'
import { describeValue } from '../../warn'

/** Room for a section whose count is nonsense. With none it would never come into view, and never load. */
const FALLBACK_COUNT = 1

export interface Outline {
  sections: Required<VibeSection>[]
  /** What was wrong with the entries, or ''. */
  complaint: string
}

/** Checks the `sections` prop, keeping all that can be kept. */
export function readOutline(entries: readonly unknown[]): Outline {
  const byKey = new Map<string, Required<VibeSection>>()
  const faults: string[] = []
  let roomLeft = MAX_ITEM_COUNT

  for (const [position, entry] of entries.entries()) {
    const given = Object(entry) as Partial<VibeSection>
    const key = String(given.key)
    if (!isId(given.key)) faults.push(`entry ${position} has no key, and is skipped`)
    else if (byKey.has(key))
      faults.push(`section ${describeValue(key)} comes again as entry ${position}, which is skipped`)
    else {
      let count = readCount(given.count)
      if (count === null || count !== Number(given.count) || count > roomLeft) {
        const limit =
          count !== null && count > roomLeft ? `, and a feed holds at most ${MAX_ITEM_COUNT} items` : ''
        faults.push(`section ${describeValue(key)} has the count ${describeValue(given.count)}${limit}`)
        count = count && count <= roomLeft ? count : FALLBACK_COUNT
      }
      roomLeft -= count
      byKey.set(key, { key, count, label: String(given.label ?? key) })
    }
  }

  const named = faults.slice(0, MAX_FAULTS_NAMED).join('; ')
  const rest = faults.length > MAX_FAULTS_NAMED ? `; and ${faults.length - MAX_FAULTS_NAMED} more` : ''
  const advice = 'Give each a key of its own, and its number of items as count.'
  return { sections: [...byKey.values()], complaint: named && `In sections, ${named}${rest}. ${advice}` }
}
