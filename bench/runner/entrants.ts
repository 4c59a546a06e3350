import type { PageQuery } from '../page/standalone'

export interface Entrant {
  title: string
  /** The file in `page/contestants`. */
  component: string
  props?: PageQuery['contestantProps']
  /** The checkout whose `src` it is built from, if not this one. */
  checkout?: string
}

/** By the name that `--contestant` takes. */
export const ENTRANTS = {
  vibe: { title: 'vibe-canvas', component: 'VibeGrid' },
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
  sprites: { title: 'CSS sprites', component: 'CssSprites' },
} satisfies Record<string, Entrant>

export type EntrantName = keyof typeof ENTRANTS
