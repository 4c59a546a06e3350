import type { VibeHandle, VibeProps } from 'vibe-canvas'
import { useTemplateRef } from 'vue'
import { BLANK_COLOR, type Contestant, type ContestantProps } from './contestant'

export interface VibeContestantProps extends ContestantProps {
  options?: VibeProps
}

export interface VibeContestant extends Contestant {
  handle(): VibeHandle
}

/** What the contestants made of a `<VibeLayout ref="layout">` have in common. */
export function useVibeContestant({ columnWidth, gapPx, sheetUrl, options }: VibeContestantProps) {
  const layout = useTemplateRef<VibeHandle & { $el: HTMLElement }>('layout')
  const bindings = {
    columnWidth,
    gap: gapPx,
    showStatusBadges: false,
    mobileSurface: 'list' as const,
    style: { '--vibe-background': BLANK_COLOR, '--vibe-tile-background': BLANK_COLOR },
    ...(sheetUrl && { sheetUrl }),
    ...options,
  }
  const contestant: VibeContestant = {
    handle: () => layout.value!,
    scroller: () => layout.value!.$el.querySelector('[data-vibe-scroller]')!,
    pendingShare() {
      const { pendingTiles, visibleTiles } = layout.value!.getRenderStats()
      return visibleTiles > 0 ? pendingTiles / visibleTiles : 1
    },
  }
  return { bindings, contestant }
}
