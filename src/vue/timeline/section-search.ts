import { bisect } from '../../feed/bisect'
import type { Layout } from '../../render/layout/layout'

/** The position in `layout.sections` of the section at a height; the first one for a height above them all. */
export function sectionPositionAt({ sections }: Pick<Layout, 'sections'>, heightPx: number): number {
  return Math.max(0, bisect(sections.length, (position) => sections[position]!.topPx > heightPx) - 1)
}
