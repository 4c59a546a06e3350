import type { VibeProps } from 'vibe-canvas'
import type { Component } from 'vue'

interface Entry {
  /** The file in contestants/. */
  component: string
  options?: VibeProps
}

/** Those that run in any browser, on the pictures of the demo's server. */
export const CONTESTANTS: Record<string, Entry> = {
  'vibe-canvas auto': { component: 'VibeGrid' },
  'vibe-canvas WebGL': { component: 'VibeGrid', options: { canvasBackend: 'webgl' } },
  'vibe-canvas DOM': { component: 'VibeGrid', options: { renderer: 'dom' } },
  'bare <img>': { component: 'BareImages' },
  'TanStack Virtual': { component: 'TanstackVirtual' },
  'egjs InfiniteGrid': { component: 'EgjsInfiniteGrid' },
}

const components = import.meta.glob<Component>('./contestants/*.vue', { import: 'default' })

export const loadContestant = (component: string) => components[`./contestants/${component}.vue`]!()
