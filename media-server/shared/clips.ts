import type { Rgb } from './swatch'

/** The colour that fills the test videos during each of their three seconds. */
export const VIDEO_COLORS: readonly Rgb[] = [
  [224, 48, 48],
  [48, 192, 64],
  [48, 80, 224],
]

/** Test media, each three seconds long and with sound. Any query string gives a distinct URL. */
export const CLIPS = {
  video: { url: '/clip/colors-vp8.webm', width: 160, height: 120 },
  portraitVideo: { url: '/clip/colors-vp9.webm', width: 90, height: 160 },
  audio: { url: '/clip/tone.ogg' },
  mp3: { url: '/clip/tone.mp3' },
} as const

/** The demo feed's videos: slow pans over the scene of this number. */
export const PANS = [
  { url: '/clip/pan-wide.webm', width: 480, height: 270, scene: 8 },
  { url: '/clip/pan-tall.webm', width: 288, height: 384, scene: 2 },
] as const
export const PAN_SECONDS = 4

/** The length of the demo feed's audio. */
export const TUNE_SECONDS = 12
