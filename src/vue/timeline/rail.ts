import { bisect } from '../../feed/bisect'
import type { Layout, View } from '../../render/layout/layout'
import { sectionPositionAt } from './section-search'

/** The sections, and all that scrolling can show. */
type Extent = Pick<Layout, 'sections'> & View

/** A view that was sent to a section's start may have been rounded to just above it. */
const ROUNDING_PX = 1

/** A label on the rail. */
export interface RailMark {
  position: number
  share: number
  label: string
}

/** Maps between the scrubber's rail, as a share from 0 to 1, and the height at the top of the view. */
export class Rail {
  readonly #layout: Extent
  readonly #travelPx: number

  constructor(layout: Extent, viewHeightPx: number) {
    this.#layout = layout
    this.#travelPx = Math.max(1, layout.bottomPx - layout.topPx - viewHeightPx)
  }

  shareAt(topPx: number): number {
    return clampShare((topPx - this.#layout.topPx) / this.#travelPx)
  }

  shareOfSection(position: number): number {
    return position === 0 ? 0 : this.shareAt(this.#layout.sections[position]!.topPx)
  }

  topAt(share: number): number {
    return this.#layout.topPx + clampShare(share) * this.#travelPx
  }

  /**
   * The section at the top of the view. Those on the last screen cannot get there, and all lie at the rail's end:
   * that is the `chosen` one if it is among them, and else the last.
   */
  positionAt(share: number, chosen?: number): number {
    const isAtEnd = (other: number) => (1 - other) * this.#travelPx <= ROUNDING_PX
    if (!isAtEnd(share)) return sectionPositionAt(this.#layout, this.topAt(share) + ROUNDING_PX)
    if (chosen !== undefined && isAtEnd(this.shareOfSection(chosen))) return chosen
    return share > 0 ? this.#layout.sections.length - 1 : 0
  }

  /** As many labels as fit `leastShare` apart, each where its section starts. Its cost follows their number. */
  marks(leastShare: number, labelAt: (position: number) => string): RailMark[] {
    const { sections } = this.#layout
    const marks: RailMark[] = []
    // Everything is in view, so there is nowhere for a label to lead.
    if (this.#travelPx <= ROUNDING_PX) return marks
    let position = 0
    while (position < sections.length) {
      const share = this.shareOfSection(position)
      const label = labelAt(position)
      if (label !== marks.at(-1)?.label) marks.push({ position, share, label })
      position = Math.max(
        position + 1,
        bisect(sections.length, (other) => this.shareOfSection(other) >= share + leastShare),
      )
    }
    return marks
  }
}

export function clampShare(share: number): number {
  return Math.min(1, Math.max(0, share))
}
