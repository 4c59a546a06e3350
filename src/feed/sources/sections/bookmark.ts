import { isId, readCount } from '../../entries'
import type { SectionList } from './section-list'

/** A place in a timeline that still means the same when other sections have changed. */
export interface Bookmark {
  key: string
  /** The index within that section. */
  offset: number
}

/** What a snapshot holds of a timeline. Its items are left to `resolveSection`. */
export interface StoredTimeline {
  active: Bookmark | null
  /** A tile in view, and how far below the viewport's top it starts. */
  top: (Bookmark & { offsetPx: number }) | null
}

export function bookmarkAt(list: SectionList, index: number): Bookmark | null {
  const section = list.sectionAt(index)
  return section ? { key: section.key, offset: index - section.start } : null
}

/** -1 when that section is not in the outline. */
export function indexOfBookmark(list: SectionList, { key, offset }: Bookmark): number {
  const section = list.sectionNamed(key)
  if (!section || !list.length) return -1
  return Math.min(section.start + Math.min(offset, Math.max(0, section.length - 1)), list.length - 1)
}

function isBookmark(value: unknown): value is Bookmark {
  const { key, offset } = Object(value) as Partial<Bookmark>
  return isId(key) && readCount(offset) === offset
}

/** Null when it is damaged. */
export function readStoredTimeline(value: unknown): StoredTimeline | null {
  const { active, top } = Object(value) as StoredTimeline
  const isTopSound = top === null || (isBookmark(top) && Number.isFinite(top.offsetPx))
  return isTopSound && (active === null || isBookmark(active)) ? { active, top } : null
}
