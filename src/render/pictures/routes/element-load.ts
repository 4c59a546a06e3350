import { createCanvas, drawCover, type Size, type Still } from '../still'

/** WebKit can report a seek as done a moment before it has a frame to draw. */
const FRAME_TRIES = 10
const FRAME_RETRY_MS = 50

export type ElementOutcome = 'loaded' | 'failed' | 'timed out'

function settle(element: HTMLElement, loadedEvent: string, timeoutMs: number, signal: AbortSignal) {
  return new Promise<ElementOutcome>((resolve) => {
    const listening = new AbortController()
    const finish = (outcome: ElementOutcome) => () => {
      clearTimeout(timer)
      listening.abort()
      resolve(outcome)
    }
    const timer = setTimeout(finish('timed out'), timeoutMs)
    element.addEventListener(loadedEvent, finish('loaded'), listening)
    element.addEventListener('error', finish('failed'), listening)
    signal.addEventListener('abort', finish('failed'), listening)
    if (signal.aborted) finish('failed')()
  })
}

export async function loadImage(url: string, timeoutMs: number, signal: AbortSignal, referrerPolicy = '') {
  const image = Object.assign(new Image(), { alt: '', referrerPolicy })
  if (!signal.aborted) image.src = url
  const outcome = await settle(image, 'load', timeoutMs, signal)
  if (outcome === 'loaded') return image
  // Cancels the request. Chromium keeps a detached image for good if the attribute is removed instead.
  image.src = ''
  return outcome
}

/** Takes a video's first frame and lets the element go: browsers allow only so many players. */
export async function loadVideoFrame(url: string, box: Size, timeoutMs: number, signal: AbortSignal) {
  const video = createVideo(url)
  video.preload = 'metadata'
  // Safari decodes no frame until it seeks.
  video.onloadedmetadata = () => (video.currentTime = 0.001)
  try {
    const outcome = await settle(video, 'seeked', timeoutMs, signal)
    if (outcome !== 'loaded') return outcome
    const { videoWidth: width, videoHeight: height } = video
    if (!width) return 'failed'
    for (let triesLeft = FRAME_TRIES; ; triesLeft--) {
      const still = captureStill(video, { width, height }, box)
      if (!triesLeft || signal.aborted || !isBlank(still)) return { still, aspect: width / height }
      await new Promise((resolve) => setTimeout(resolve, FRAME_RETRY_MS))
    }
  } finally {
    releaseVideo(video)
  }
}

function isBlank({ image, readable, width, height }: Still): boolean {
  const context = (image as HTMLCanvasElement).getContext('2d')!
  return readable && !context.getImageData(width >> 1, height >> 1, 1, 1).data[3]
}

export function createVideo(src: string): HTMLVideoElement {
  return Object.assign(document.createElement('video'), { muted: true, playsInline: true, src })
}

export function releaseVideo(video: HTMLVideoElement): void {
  video.removeAttribute('src')
  video.load()
}

export function captureStill(source: CanvasImageSource, size: Size, box: Size): Still {
  const image = createCanvas(box)
  const context = drawCover(image, source, size)
  try {
    context.getImageData(0, 0, 1, 1)
    return { ...box, image, readable: true }
  } catch {
    return { ...box, image, readable: false }
  }
}
