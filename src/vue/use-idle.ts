import { onActivated, onBeforeUnmount, onDeactivated } from 'vue'
import { awaitedFeatures } from '../render/lazy-feature'
import type { VibeContext } from './context'

/** Background tabs run no animation frames. */
const FRAME_FALLBACK_MS = 250

export function useIdle({ root, status, grid, viewer }: VibeContext) {
  let shown = true
  let unmounted = false
  let wake = () => {}
  onActivated(() => {
    shown = true
  })
  onDeactivated(() => {
    shown = false
  })
  onBeforeUnmount(() => {
    unmounted = true
    wake()
  })

  function pendingWork(): string[] {
    // Surfaces that <KeepAlive> has put away make no progress, and have nothing in view.
    const surfaces = shown ? [grid.value, viewer.value] : []
    const work = surfaces.flatMap((surface) => surface?.pendingWork() ?? [])
    if (shown) work.push(...awaitedFeatures())
    return status.loadState === 'loading' ? [`a page is loading (${status.phase})`, ...work] : work
  }

  const nextFrame = () =>
    new Promise<void>((resolve) => {
      const frames = root.value?.ownerDocument.defaultView
      wake = () => {
        frames?.cancelAnimationFrame?.(frame!)
        clearTimeout(timer)
        resolve()
      }
      const frame = frames?.requestAnimationFrame?.(wake)
      const timer = setTimeout(wake, FRAME_FALLBACK_MS)
    })

  let idleFrames = 0
  let waiting: Promise<void> | undefined

  async function wait() {
    try {
      // The first idle frame has yet to be painted; once the second begins, it is on screen.
      do {
        await nextFrame()
        idleFrames = unmounted || pendingWork().length ? 0 : idleFrames + 1
      } while (idleFrames < 2 && !unmounted)
    } finally {
      waiting = undefined
    }
  }

  function whenIdle(): Promise<void> {
    // The caller may just have changed something, so frames counted so far say nothing.
    idleFrames = 0
    if (unmounted) return Promise.resolve()
    waiting ??= wait()
    return waiting
  }

  return { pendingWork, whenIdle }
}
