import { genericFailure, UNREADABLE } from '../failure'
import { failed, type Outcome } from '../outcome'
import { fetchFile } from './fetch-route'
import type { PictureJob } from './route'
import { loadFrame } from './video-route'

export { capture } from './capture'
export { loadVideo } from './video-route'

/** A video that cannot stream has to be held whole. */
const MOST_CLIP_BYTES = 16 * 2 ** 20

/** Downloads a short video with the headers of `assetRequest`, which no element can send. */
export async function fetchClip(job: PictureJob): Promise<Outcome> {
  const outcome = await fetchFile({ ...job, kind: 'video', mostBytes: MOST_CLIP_BYTES }, job.skipsCache)
  if (outcome.kind === 'oversize') return failed(genericFailure('could not be streamed', false))
  return outcome.kind === 'failed' ? failed(outcome.failure) : outcome
}

/** For a video that did not stream, which may be for want of those headers. */
export async function loadClip(job: PictureJob): Promise<Outcome> {
  const fetched = await fetchClip(job)
  if (fetched.kind !== 'file') return fetched
  const clip = new Blob([fetched.file.bytes], { type: fetched.file.type })
  const url = URL.createObjectURL(clip)
  const outcome = await loadFrame({ ...job, url }, failed(UNREADABLE), null)
  URL.revokeObjectURL(url)
  return outcome.kind === 'picture' ? { kind: 'picture', picture: { ...outcome.picture, clip } } : outcome
}
