export * from '../../media-server/shared/clips'
export * from '../../media-server/shared/swatch'
export { axeViolations } from './accessibility'
export { expect } from './expect'
export { test } from './fixtures'
export { swatchItem, swatchItems } from './page/swatch-items'
export { colorAt, colorDistance, readPixels } from './pixels'
export type { VibeDriver } from './vibe-driver'
export * from './windows'

/** The three ways in which tiles get painted, by the name that `getRenderStats().backend` gives each. */
export const PAINTERS = [
  { backend: 'webgl', props: { renderer: 'canvas', canvasBackend: 'webgl' } },
  { backend: '2d', props: { renderer: 'canvas', canvasBackend: '2d' } },
  { backend: 'dom', props: { renderer: 'dom' } },
] as const

export const STRICT_CSP = "default-src 'self'"

/** For tests that no painter bears on. Starting a canvas takes longer than most of them do. */
export const CHEAP_PAINTER = { defaultProps: { renderer: 'dom' } } as const
