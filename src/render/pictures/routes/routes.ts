import { isElementOnly } from '../download/origins'
import { probeFailure } from '../failure'
import { failed, type Failed, type Outcome } from '../outcome'
import { appRoute } from './app-route'
import { fetchRoute } from './fetch-route'
import { imageRoute } from './image-route'
import type { PictureJob, Route } from './route'
import { loadVideo } from './video-route'

const videoRoute: Route = {
  applies: ({ kind }) => kind === 'video' || kind === 'unknown',
  load: loadVideo,
}

/** Elements do not say why they failed, so the host is asked. */
const explanationRoute: Route = {
  applies: ({ host }, setback) => setback?.obstacle === 'unexplained' && !isElementOnly(host),
  load: async ({ url }) => failed(await probeFailure(url)),
}

const ROUTES = [appRoute, fetchRoute, imageRoute, videoRoute, explanationRoute]

/** Tries the routes in order, for as long as each failure leaves hope for another. */
export async function followRoutes(job: PictureJob, setback: Failed | null): Promise<Outcome> {
  for (const route of ROUTES) {
    if (!route.applies(job, setback)) continue
    const outcome = await route.load(job, setback)
    if (outcome.kind !== 'failed' || !outcome.obstacle || job.signal.aborted) return outcome
    setback = outcome
  }
  return setback!
}
