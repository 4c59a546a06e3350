import type { VibeProps } from 'vibe-canvas'

interface Entry {
  /** The file in contestants/. */
  component: string
  options?: VibeProps
}

export const CONTESTANTS: Record<string, Entry> = {
  'vibe-canvas auto': { component: 'VibeGrid' },
  'vibe-canvas WebGL': { component: 'VibeGrid', options: { canvasBackend: 'webgl' } },
  'vibe-canvas DOM': { component: 'VibeGrid', options: { renderer: 'dom' } },
  'bare <img>': { component: 'BareImages' },
  'TanStack Virtual': { component: 'TanstackVirtual' },
  'egjs InfiniteGrid': { component: 'EgjsInfiniteGrid' },
}
