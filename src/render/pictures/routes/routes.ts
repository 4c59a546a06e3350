import { isElementOnly } from '../download/origins'
import { noteAnswer, pauseOf } from '../download/pauses'
import { explainFailure } from '../download/probe'
import { NETWORK_ERROR } from '../failure'
import { failed, type Failed, type Outcome } from '../outcome'
import { appRoute } from './app-route'
import { fetchFile, fetchRoute } from './fetch-route'
import { imageRoute } from './image-route'
import { captureCode } from './lazy-capture'
import type { PictureJob, Route } from './route'

/** Without the code, the tile fails as its file would, and is tried again like that. */
const lazily =
  (name: 'loadVideo' | 'loadClip'): Route['load'] =>
  async (job, setback) => {
    await captureCode.load()
    return captureCode.code?.[name](job, setback) ?? setback ?? failed(NETWORK_ERROR)
  }

const videoRoute: Route = {
  applies: ({ kind }) => kind === 'video' || kind === 'unknown',
  load: lazily('loadVideo'),
}

const clipRoute: Route = {
  applies: ({ kind, request }, setback) =>
    request?.headers !== undefined && (kind === 'video' || setback?.obstacle === 'video'),
  load: lazily('loadClip'),
}

/** Elements do not say why they failed, so the host is asked. */
const explanationRoute: Route = {
  applies: ({ host }, setback) => setback?.obstacle === 'unexplained' && !isElementOnly(host),
  load: async ({ url, request }) => failed(await explainFailure(url, request)),
}

/**
 * Tries the routes in order, for as long as each failure leaves hope for another. The viewer brings elements of
 * its own.
 */
export async function followRoutes(
  job: PictureJob,
  setback: Failed | null,
  elementRoutes = [imageRoute, videoRoute, clipRoute],
): Promise<Outcome> {
  // No element can read which cells are missing, and a sheet that fails leaves its tiles their own files.
  if (job.kind === 'sheet') return fetchFile(job, job.skipsCache)

  for (const route of [appRoute, fetchRoute, ...elementRoutes, explanationRoute]) {
    if (!route.applies(job, setback)) continue
    const pause = !job.askApp && !job.file && pauseOf(job.url)
    if (pause) return failed(pause)
    const outcome = await route.load(job, setback)
    if (job.signal.aborted) return outcome
    if (outcome.kind !== 'failed') {
      noteAnswer(job.url, null)
      return outcome
    }
    if (!outcome.obstacle) return failed(noteAnswer(job.url, outcome.failure))
    setback = outcome
  }
  return setback!
}
