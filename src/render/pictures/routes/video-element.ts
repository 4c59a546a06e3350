export function createVideo(src: string, owner: Document): HTMLVideoElement {
  return Object.assign(owner.createElement('video'), { muted: true, playsInline: true, src })
}

export function releaseVideo(video: HTMLVideoElement): void {
  video.removeAttribute('src')
  video.load()
}
