import type { Fit } from '../bitmap'
import type { Failed, Outcome, PictureFile } from '../outcome'
import type { SourceKind } from '../source/tile-source'
import type { WorkerClient } from '../worker/worker-client'

/** One attempt at a picture. */
export interface PictureJob {
  /** Absolute. */
  url: string
  host: string
  kind: SourceKind
  fit: Fit
  /** From `assetRequest`. */
  request: RequestInit | null
  /** Calls `loadPreview`, if the picture is to come from there. */
  askApp: (() => Promise<unknown>) | null
  /** A file that was downloaded, and that only an element might show. */
  file: PictureFile | null
  /** Counted from 1; later attempts are given longer. */
  attempt: number
  /** Set once a failure has been retried, since the HTTP cache may hold what caused it. */
  skipsCache: boolean
  /** Set by the DOM renderer, and for a URL that has needed an element before. */
  prefersElement: boolean
  /** Whether nothing may move, so that any element that might animate has to be frozen. */
  motionless: boolean
  /** Whether it may take a connection before the page's other requests. */
  isUrgent: boolean
  mostBytes: number
  signal: AbortSignal
  document: Document
  worker: WorkerClient
}

/** One way to get a picture. `setback` is how the route before it failed, if one has. */
export interface Route {
  applies(job: PictureJob, setback: Failed | null): boolean
  load(job: PictureJob, setback: Failed | null): Promise<Outcome>
}
