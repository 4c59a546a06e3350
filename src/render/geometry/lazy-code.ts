// The code that a masonry grid can do without at its top, in two levels. The second includes the first.
import { describeError, warn } from '../../feed/warn'
import { createMasonry } from '../layout/choose-layout'
import { AnchoredLayout } from './anchored-layout'

export const NO_CODE = 0
/** What holds the view still through changes above it. */
export const PINS = 1
/** Rows, squares and the timeline. */
export const ALL_LAYOUTS = 2

/** The best there is so far. */
export const code = { level: NO_CODE, Anchored: AnchoredLayout, createLayout: createMasonry }

/** Never rejects. */
export async function loadCode(level: number): Promise<void> {
  try {
    const [still, all] = await Promise.all([
      import('./still-layout'),
      level === ALL_LAYOUTS && import('../layout/all-layouts'),
    ])
    code.Anchored = still.StillLayout
    if (all) code.createLayout = all.createLayout
    code.level = Math.max(code.level, level)
  } catch (error) {
    warn(`Layout code could not be loaded, so plain masonry stands in: ${describeError(error)}`)
  }
}
