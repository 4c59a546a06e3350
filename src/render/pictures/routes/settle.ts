import { NETWORK_ERROR, TIMED_OUT } from '../failure'
import { failed, type Failed } from '../outcome'
import type { PictureJob } from './route'

/** Elements and apps report no progress, so their time-out has to cover a whole slow download. */
export const BLIND_TIMEOUT_MS = 30_000

/** Waits for an element to load. Null when it has; an error says nothing new, so it gives `setback` again. */
export function settle(element: HTMLElement, loadedEvent: string, job: PictureJob, setback: Failed | null) {
  const error = setback ?? failed(NETWORK_ERROR, 'unexplained')
  return new Promise<Failed | null>((resolve) => {
    const listening = new AbortController()
    const finish = (result: Failed | null) => () => {
      clearTimeout(timer)
      listening.abort()
      resolve(result)
    }
    const timer = setTimeout(finish(failed(TIMED_OUT)), BLIND_TIMEOUT_MS * job.attempt)
    element.addEventListener(loadedEvent, finish(null), listening)
    element.addEventListener('error', finish(error), listening)
    job.signal.addEventListener('abort', finish(error), listening)
    if (job.signal.aborted) finish(error)()
  })
}
