import type { VibeViewerItem } from 'vibe-canvas'
import type { FaultRule } from '../../../media-server/faults/rule'

export interface Switches {
  latencyMs: number
  /** How many requests for a page fail. */
  pageFailures: number
  /** What every fifth item is answered with, or 0 for its file. */
  mediaStatus: number
  shortPages: boolean
  noCors: boolean
}

export const NO_FAULTS: Switches = {
  latencyMs: 0,
  pageFailures: 0,
  mediaStatus: 0,
  shortPages: false,
  noCors: false,
}

// Every request of a run carries `run=<its name>`. Faults match only that, so other pages and tabs
// go on working, and the browser's cache cannot answer in the server's place.

export function rulesFor(switches: Switches, run: string): FaultRule[] {
  const { latencyMs, pageFailures, mediaStatus, shortPages, noCors } = switches
  const everything = `*?*run=${run}*`
  const pages = `/api/feed?*run=${run}*`
  return [
    latencyMs > 0 && { path: everything, latencyMs: { min: latencyMs / 2, max: latencyMs } },
    pageFailures > 0 && {
      path: pages,
      status: 500,
      times: Number.isFinite(pageFailures) ? pageFailures : undefined,
    },
    mediaStatus > 0 && { path: `*?*run=${run}-fifth`, status: mediaStatus },
    shortPages && { path: pages, shortPage: 10 },
    noCors && { path: everything, noCors },
  ].filter((rule) => rule !== false)
}

export function markItem(item: VibeViewerItem, index: number, run: string, noCors: boolean): VibeViewerItem {
  function mark(path: string) {
    const url = new URL(path, location.origin)
    url.searchParams.set('run', index % 5 === 4 ? `${run}-fifth` : run)
    // CORS matters only across origins, and this server's other name counts as one.
    if (noCors) url.hostname = url.hostname === 'localhost' ? '127.0.0.1' : 'localhost'
    return url.href
  }
  return {
    ...item,
    url: mark(item.url),
    preview: item.preview && { ...item.preview, url: mark(item.preview.url) },
  }
}
