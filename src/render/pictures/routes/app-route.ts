import { describeError } from '../../../feed/warn'
import { genericFailure, TIMED_OUT, UNREADABLE } from '../failure'
import { failed, type Outcome } from '../outcome'
import type { PictureJob, Route } from './route'
import { BLIND_TIMEOUT_MS } from './settle'

/** The app's `loadPreview` supplies the bytes. */
export const appRoute: Route = {
  applies: ({ askApp }, setback) => askApp !== null && !setback,
  load: (job) =>
    new Promise((resolve) => {
      const timer = setTimeout(() => resolve(failed(TIMED_OUT)), BLIND_TIMEOUT_MS * job.attempt)
      job.signal.addEventListener('abort', () => clearTimeout(timer))
      void readAnswer(job)
        .then(resolve)
        .finally(() => clearTimeout(timer))
    }),
}

async function readAnswer({ askApp }: PictureJob): Promise<Outcome> {
  try {
    const blob = (await askApp!()) as Blob | null | undefined
    if (blob == null) return { kind: 'declined' }
    // Not `instanceof`, which refuses a Blob from another window.
    if (typeof blob.slice !== 'function' || !blob.arrayBuffer) {
      return failed(genericFailure('loadPreview gave no Blob', false))
    }
    if (blob.size === 0) return failed(UNREADABLE)
    return { kind: 'file', file: { bytes: new Uint8Array(await blob.arrayBuffer()), type: blob.type } }
  } catch (error) {
    return failed(genericFailure(describeError(error), true))
  }
}
