import { contextOf, releaseImage, type Bitmap } from '../bitmap'
import { isElementOnly, noteElementOnly, noteFetched } from '../download/origins'
import { UNREADABLE } from '../failure'
import { failed, type Failed, type Outcome } from '../outcome'
import { capture } from './capture'
import type { PictureJob } from './route'
import { settle } from './settle'
import { createVideo, releaseVideo } from './video-element'

/** WebKit can report a seek as done a moment before it has a frame to draw. */
const FRAME_TRIES = 10
const FRAME_RETRY_MS = 50

/** Takes a video's first frame and lets the element go: browsers allow only so many players. */
export async function loadVideo(job: PictureJob, setback: Failed | null): Promise<Outcome> {
  // With CORS the frame can be read, which the canvas needs, and so does the check that it is not blank.
  const videoHost = `${job.host} video`
  const isForeign = job.url.startsWith('http') && !job.url.startsWith(`${location.origin}/`)
  const triesCors = isForeign && !isElementOnly(videoHost)
  const corsMode = job.request?.credentials === 'include' ? 'use-credentials' : 'anonymous'
  const outcome = await loadFrame(job, setback, triesCors ? corsMode : null)
  if (triesCors && outcome.kind === 'picture') noteFetched(videoHost)
  if (!triesCors || outcome.kind !== 'failed' || !outcome.obstacle || job.signal.aborted) return outcome
  const withoutCors = await loadFrame(job, setback, null)
  if (withoutCors.kind === 'picture') noteElementOnly(videoHost)
  return withoutCors
}

export async function loadFrame(
  job: PictureJob,
  setback: Failed | null,
  crossOrigin: string | null,
): Promise<Outcome> {
  const video = createVideo(job.url, job.document)
  video.crossOrigin = crossOrigin
  video.preload = 'metadata'
  // Safari decodes no frame until it seeks.
  video.onloadedmetadata = () => {
    video.currentTime = 0.001
  }
  try {
    const failure = await settle(video, 'seeked', job, setback)
    if (failure) return failure
    const size = { width: video.videoWidth, height: video.videoHeight }
    // The sound of a clip whose codec the browser lacks.
    if (!size.width) return failed(UNREADABLE)
    for (let triesLeft = FRAME_TRIES; ; triesLeft--) {
      const bitmap = capture(video, size, job.fit)
      // A frame that may not be read cannot be checked, so it is taken once more after a wait.
      const isDoubtful = bitmap.readable ? isBlank(bitmap) : triesLeft === FRAME_TRIES
      if (!triesLeft || job.signal.aborted || !isDoubtful) {
        return { kind: 'picture', picture: { bitmap, size, motion: 'video' } }
      }
      releaseImage(bitmap.image)
      await new Promise((resolve) => setTimeout(resolve, FRAME_RETRY_MS))
    }
  } finally {
    releaseVideo(video)
  }
}

function isBlank({ image, width, height }: Bitmap): boolean {
  return !contextOf(image as HTMLCanvasElement).getImageData(width >> 1, height >> 1, 1, 1).data[3]
}
