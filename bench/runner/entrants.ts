import type { Variant } from '../page/standalone'

export interface Entrant extends Variant {
  title: string
  /** The file in `page/contestants`. */
  component: string
  /** The checkout whose `src` it is built from, if not this one. */
  checkout?: string
}

/** By the name that `--contestant` takes. */
export const ENTRANTS = {
  vibe: { title: 'vibe-canvas', component: 'VibeGrid' },
  hashes: { title: 'vibe-canvas, ThumbHashes', component: 'VibeGrid', hasThumbhashes: true },
  sheets: { title: 'vibe-canvas, sheetUrl', component: 'VibeGrid', usesSheetUrl: true },
  badges: {
    title: 'vibe-canvas, sheetUrl, badges',
    component: 'VibeGrid',
    usesSheetUrl: true,
    hasBadges: true,
  },
  webgl: {
    title: 'vibe-canvas WebGL',
    component: 'VibeGrid',
    props: { options: { canvasBackend: 'webgl' } },
  },
  dom: { title: 'vibe-canvas DOM', component: 'VibeGrid', props: { options: { renderer: 'dom' } } },
  array: { title: 'vibe-canvas, shallowRef', component: 'VibeArray' },
  deep: { title: 'vibe-canvas, deep ref', component: 'VibeArray', props: { isDeep: true } },
  timeline: { title: 'vibe-canvas', component: 'VibeTimeline' },
  img: { title: 'bare <img>', component: 'BareImages' },
  tanstack: { title: 'TanStack Virtual', component: 'TanstackVirtual' },
  egjs: { title: 'egjs InfiniteGrid', component: 'EgjsInfiniteGrid' },
  canvas: { title: 'bare canvas', component: 'BareCanvas' },
  'canvas-sheets': { title: 'bare canvas', component: 'BareCanvas', usesSheetUrl: true },
  sprites: { title: 'CSS sprites', component: 'CssSprites' },
} satisfies Record<string, Entrant>

export type EntrantName = keyof typeof ENTRANTS
