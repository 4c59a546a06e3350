// A test's time goes with its window's area.
export const DEFAULT_VIEWPORT = { width: 1280, height: 800 }
/** The default window's columns, with fewer rows. */
export const LOW_WINDOW = { viewport: { width: 1280, height: 520 } }
/** The narrowest window that shows the grid. */
export const MODEST_WINDOW = { viewport: { width: 1024, height: 560 } }
