// What an example in the manual may use without declaring it. See README.md in this folder.
import type { Page } from '@playwright/test'
import type { VibeHandle, VibeInitialState, VibeProps, VibeSurfaceMode, VibeViewerItem } from 'vibe-canvas'

interface Given {
  vibe: VibeHandle
  resolve: NonNullable<VibeProps['resolve']>
  initialState: VibeInitialState
  items: VibeViewerItem[]
  mode: VibeSurfaceMode
  index: number
  selectedIds: string[]
  token: string
  isTest: boolean
  share(item: VibeViewerItem): void
}

declare module 'vue' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges into Vue's own interface
  interface ComponentCustomProperties extends Given {}
}

declare global {
  const vibe: Given['vibe']
  const resolve: Given['resolve']
  const items: Given['items']
  const page: Page
}
