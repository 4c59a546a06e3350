import type { VibeViewerItem } from '../../src/feed/types'
import { jsonReply, type Route } from '../http/reply'
import { feedItems } from '../shared/feed-item'
import { hashToUnit } from '../shared/random'
import { monthOf, type Outline } from '../shared/timeline'

export interface Timeline {
  outline(): Outline | Promise<Outline>
  /** Undefined when there is no such month. */
  itemsOf(key: string): VibeViewerItem[] | undefined
}

export function timelineRoute(timeline: Timeline): Route {
  return async ({ pathname }) => {
    if (pathname === '/api/timeline') return jsonReply(await timeline.outline())
    const key = /^\/api\/timeline\/([\d-]+)$/.exec(pathname)?.[1]
    const items = key && timeline.itemsOf(key)
    return items ? jsonReply({ items: items.map((item) => ({ ...item, month: key })) }) : undefined
  }
}

const LAST_YEAR = 2025
const YEAR_COUNT = 16

let itemCount = 0
const generatedMonths = Array.from({ length: YEAR_COUNT * 12 }, (_, age) => {
  const key = new Date(Date.UTC(LAST_YEAR, 11 - age)).toISOString().slice(0, 7)
  // Most months are quiet and a few are holidays: about 180,000 items in all.
  const count = Math.round(12 + 4000 * hashToUnit(age) ** 3)
  const start = itemCount
  itemCount += count
  return { key, count, start }
})

/** The items of the mixed feed, dealt into months. */
export const generatedTimeline: Timeline = {
  outline: () => ({ sections: generatedMonths.map(({ key, count }) => monthOf(key, count)), progress: null }),
  itemsOf(key) {
    const month = generatedMonths.find((candidate) => candidate.key === key)
    return month && feedItems(month.start, month.count, { mixed: true })
  },
}
