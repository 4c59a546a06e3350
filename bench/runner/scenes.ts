import { SPEED_PX_PER_SECOND } from '../page/frames'
import type { PictureKind } from '../page/photos'
import type { PageSetup } from '../page/standalone'
import type { Screen } from './browser'
import type { EntrantName } from './entrants'
import type { Network } from './link'
import * as measurements from './measurements'

export interface Scene {
  title: string
  measure: measurements.Measurement
  page: PageSetup
  network: Network
  /** Those that run unless `--contestant` names others. */
  contestants: EntrantName[]
  screen?: Screen
  hasHalfCore?: boolean
  /** For a scene that counts, or repeats by itself, or hardly varies, or takes minutes. */
  runsOnce?: boolean
}

export const DESKTOP: Screen = { width: 1280, height: 800, pixelRatio: 1 }
const PHONE: Screen = { width: 390, height: 844, pixelRatio: 2 }
const FAR_MS = 150
const NEAR_MS = 80
const PHONE_LINK: Network = { delayMs: 100, megabitsPerSecond: 9, carriesCode: true }
const FLING_PX_PER_SECOND = 3500
export const TIMELINE_DELAY_MS = FAR_MS

const countText = (count: number) => count.toLocaleString('en')

function files(format: string, pictures: PictureKind, columnWidth: number, delayMs: number): Scene {
  return {
    title: `${columnWidth} px from ${format}, ${delayMs} ms`,
    measure: measurements.scrollAt(SPEED_PX_PER_SECOND),
    page: { pictures, columnWidth, count: 10_000 },
    network: { delayMs },
    contestants: ['vibe', 'img'],
  }
}

const jpegs = (columnWidth: number, delayMs: number) => files('JPEG', 'jpg', columnWidth, delayMs)

function like(scene: Scene, what: string, changes: Partial<Scene>): Scene {
  return { ...scene, title: `${what}: ${scene.title}`, ...changes }
}

function sheets(columnWidth: number, contestants: EntrantName[]): Scene {
  const page: PageSetup = { pictures: 'sheet', columnWidth, gapPx: 0, count: 100_000 }
  return { ...files('sheets', 'sheet', columnWidth, NEAR_MS), page, contestants }
}

function zoom(count: number, toPx: number, setup: Partial<PageSetup> = {}): Scene {
  const columnWidth = 200
  return {
    title: `Zoom from ${columnWidth} to ${toPx} px, ${countText(count)} items`,
    measure: measurements.zoomOutBy(toPx / columnWidth),
    page: { pictures: 'jpg', columnWidth, count, options: { zoomable: true }, ...setup },
    network: { delayMs: NEAR_MS },
    contestants: ['vibe'],
  }
}

function array(count: number, contestants: EntrantName[]): Scene {
  return {
    title: `A new array of ${countText(count)} items`,
    measure: measurements.arrayEdits,
    page: { pictures: 'jpg', columnWidth: 300, count },
    network: { delayMs: 0 },
    contestants,
    runsOnce: true,
  }
}

function timeline(count: number, measure: measurements.Measurement): Scene {
  return {
    title: `Timeline of ${countText(count)} items, ${TIMELINE_DELAY_MS} ms`,
    measure,
    page: {
      pictures: 'jpg',
      columnWidth: 200,
      count,
      isTimeline: true,
      waits: true,
      options: { layout: 'rows' },
    },
    network: { delayMs: TIMELINE_DELAY_MS },
    contestants: ['timeline'],
  }
}

function mounting(count: number): Scene {
  return {
    title: `Mounting ${countText(count)} items`,
    measure: measurements.mount,
    page: { pictures: 'jpg', columnWidth: 96, count, waits: true },
    network: { delayMs: 0 },
    contestants: ['vibe', 'img', 'tanstack'],
  }
}

const wall = sheets(12, ['vibe', 'canvas'])
const dense = jpegs(96, FAR_MS)

const webps = files('WebP', 'webp', 96, NEAR_MS)
/** Four columns. */
const phone: Scene = { ...files('WebP', 'webp', 88, 0), title: 'Phone', screen: PHONE, network: PHONE_LINK }
const slowPhone: Scene = {
  ...phone,
  title: 'Phone, half a core',
  hasHalfCore: true,
  contestants: ['vibe', 'sheets', 'img'],
}
const long = like(jpegs(96, NEAR_MS), 'Long scroll', {
  measure: measurements.longScroll,
  page: { ...dense.page, count: 100_000 },
  contestants: ['vibe'],
  runsOnce: true,
})

export const DEFAULT_SCENES = {
  'half-96': like(webps, 'Half a core', {
    hasHalfCore: true,
    contestants: ['sheets', 'badges', 'img', 'canvas-sheets'],
  }),
  phone,
  'phone-half': slowPhone,
  'phone-fling': {
    ...slowPhone,
    title: 'Phone, half a core, fling',
    measure: measurements.scrollAt(FLING_PX_PER_SECOND),
  },
  webp: { ...webps, contestants: ['vibe', 'hashes', 'img'] },
  large: jpegs(300, FAR_MS),
  'sheets-24': sheets(24, ['vibe', 'canvas', 'sprites']),
  'wall-webgl': like(wall, 'WebGL', {
    measure: measurements.webglWork,
    page: { ...wall.page, countsWebgl: true },
    contestants: ['webgl'],
    runsOnce: true,
  }),
  'zoom-1m': { ...zoom(1_000_000, 66), runsOnce: true },
  'array-100k': array(100_000, ['array', 'deep']),
  'array-1m': array(1_000_000, ['array']),
  'timeline-1k': timeline(1000, measurements.mount),
  'timeline-1m': timeline(1_000_000, measurements.mountAndScrub),
} satisfies Record<string, Scene>

/** These run only when `--scene` names them. */
export const OPTIONAL_SCENES = {
  'jpeg-150': dense,
  'sheets-12': wall,
  avif: files('AVIF', 'avif', 96, NEAR_MS),
  png: files('PNG', 'png', 96, NEAR_MS),
  turned: files('turned JPEG', 'turned.jpg', 96, NEAR_MS),
  'files-24': files('a small JPEG each', 'small.jpg', 24, NEAR_MS),
  libraries: like(dense, 'Libraries', { contestants: ['vibe', 'dom', 'tanstack', 'egjs'] }),
  'first-96': like(dense, 'First screen', { measure: measurements.firstScreen }),
  'first-300': like(jpegs(300, FAR_MS), 'First screen', { measure: measurements.firstScreen }),
  'first-phone': like(phone, 'First screen', { measure: measurements.firstScreen }),
  'first-phone-half': like(slowPhone, 'First screen', { measure: measurements.firstScreen }),
  fling: like(dense, 'Fling and jump', { measure: measurements.flingAndJump }),
  blanks: like(dense, 'Screenshots', { measure: measurements.blankCheck, runsOnce: true }),
  'phone-blanks': like(slowPhone, 'Screenshots', { measure: measurements.blankCheck, runsOnce: true }),
  'wall-blanks': like(wall, 'Screenshots', { measure: measurements.blankCheck, runsOnce: true }),
  'zoom-wall': zoom(100_000, 12, {
    gapPx: 1,
    switchesToSheets: true,
    options: { zoomable: true, minColumnWidth: 12 },
  }),
  'mount-100k': mounting(100_000),
  'mount-1m': mounting(1_000_000),
  long,
  'long-sheets': { ...long, title: `Long scroll: 96 px, ${NEAR_MS} ms`, contestants: ['sheets'] },
} satisfies Record<string, Scene>

export const SCENES = { ...DEFAULT_SCENES, ...OPTIONAL_SCENES }
export type SceneName = keyof typeof SCENES
