import type { Ref } from 'vue'
import { useVibe } from '../../context'
import type { Point } from '../motion'
import { useWindowListener } from '../use-window-listener'
import type { Controls } from './controls'
import { isInScroller, isInWidget, originOf } from './input-owner'

const ZOOM_FACTOR = 1.5
const PAN_PX = 120

export function useKeys(root: Readonly<Ref<HTMLElement | null>>, controls: Controls): void {
  const { status, viewerForced, setActiveIndex, closeViewer } = useVibe()
  const { track, zoom, step, togglePlay, toggleMute } = controls
  const isInside = (event: Event) => event.composedPath().includes(root.value!)

  /** Whether the user's last press or focus was in this viewer; unknown before the first. */
  let engaged: boolean | undefined
  const noteEngagement = (event: Event) => (engaged = isInside(event))
  useWindowListener('pointerdown', noteEngagement, true)
  useWindowListener('focusin', noteEngagement, true)

  /** With the focus nowhere, keys are ours if we were used last, or if nothing else could want them. */
  function ownsStrayKeys(): boolean {
    return (
      engaged ??
      (document.querySelectorAll('.vibe').length < 2 && document.documentElement.scrollHeight <= innerHeight)
    )
  }

  function arrow(axis: keyof Point, sign: number): void {
    if (zoom.zoomed.value) zoom.panBy({ x: 0, y: 0, [axis]: -sign * PAN_PX }, true)
    else step(axis === 'x' && track.isRtl() ? -sign : sign)
  }
  const zoomIn = () => zoom.scaleSmoothly(ZOOM_FACTOR)

  const actions: Record<string, () => void> = {
    ArrowUp: () => arrow('y', -1),
    ArrowDown: () => arrow('y', 1),
    ArrowLeft: () => arrow('x', -1),
    ArrowRight: () => arrow('x', 1),
    PageUp: () => step(-1),
    PageDown: () => step(1),
    Home: () => setActiveIndex(0),
    End: () => setActiveIndex(status.itemCount - 1),
    '+': zoomIn,
    '=': zoomIn,
    '-': () => zoom.scaleSmoothly(1 / ZOOM_FACTOR),
    '0': () => zoom.scaleSmoothly(0),
    ' ': togglePlay,
    m: toggleMute,
    Escape: closeViewer,
  }

  function isOurs(event: KeyboardEvent): boolean {
    const origin = originOf(event)
    if (!isInside(event)) return origin === document.body && ownsStrayKeys()
    // Our own sliders need only the keys that move them.
    if (origin.matches('.vibe-slider')) return !/^(Arrow|Page|Home|End)/.test(event.key)
    if (isInWidget(event)) return false
    if (event.key === ' ' && origin.closest('button,summary,[role=button]')) return false
    return event.key === 'Escape' || !isInScroller(event, root.value!)
  }

  useWindowListener('keydown', (event) => {
    const action = actions[event.key]
    if (!action || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return
    if (status.surfaceMode !== 'fullscreen' || !root.value!.offsetWidth || !isOurs(event)) return
    if (event.key === 'Escape' && viewerForced.value) return
    event.preventDefault()
    action()
  })
}
