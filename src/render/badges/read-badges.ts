import type { VibeViewerItem } from '../../feed/types'
import { describeValue, warn } from '../../feed/warn'
import { guarded } from '../guarded'
import type { VibeBadge } from '../types'

const CORNERS = ['top-start', 'top-end', 'bottom-start', 'bottom-end'] as const
/** More than the widest tile shows, and a bound on what is measured. */
const LONGEST_TEXT = 300

export type Corner = (typeof CORNERS)[number]

/** A badge once checked. A part that it lacks is ''. */
export type Badge = Required<VibeBadge>

export type ItemBadges = (item: VibeViewerItem) => unknown

const warned = new Set<string>()

function refuse(field: string, expected: string, given: unknown): void {
  if (!warned.has(field))
    warn(`In \`itemBadges\`, ${field} must be ${expected}, not ${describeValue(given)}.`)
  warned.add(field)
}

/** What `condition && value` leaves. */
const isAbsent = (value: unknown) => value == null || value === false || value === ''

function readText(field: string, given: unknown): string {
  if (typeof given === 'string' || typeof given === 'number') return String(given).trim()
  if (!isAbsent(given)) refuse(`a badge's \`${field}\``, 'a string', given)
  return ''
}

function readCorner(given: unknown): Corner {
  if (CORNERS.includes(given as Corner)) return given as Corner
  if (!isAbsent(given)) refuse("a badge's `corner`", CORNERS.map(describeValue).join(' or '), given)
  return 'bottom-end'
}

function readBadge(given: unknown): Badge[] {
  if (!given) return []
  if (typeof given !== 'object') {
    refuse('a badge', 'an object such as { text }', given)
    return []
  }
  const { text, icon, label, corner } = given as VibeBadge
  const oneLine = readText('text', text).slice(0, LONGEST_TEXT).replace(/\s+/g, ' ')
  return [
    {
      text: oneLine,
      icon: readText('icon', icon),
      label: readText('label', label ?? oneLine),
      corner: readCorner(corner),
    },
  ]
}

function readAll(itemBadges: ItemBadges | undefined, item: VibeViewerItem): Badge[] {
  const given = itemBadges?.(item)
  if (Array.isArray(given)) return given.flatMap(readBadge)
  if (!isAbsent(given)) refuse('the result', 'an array', given)
  return []
}

/** Calls the app's function. What is amiss costs one warning and that part, never the tile. */
export function readBadges(itemBadges: ItemBadges | undefined, item: VibeViewerItem): Badge[] {
  return guarded('itemBadges', readAll, itemBadges, item) ?? []
}
