import type { Ref } from 'vue'
import { useVibe } from '../../context'
import { claimEscape } from '../claim-escape'
import type { Cover } from '../host/use-cover'
import type { Point } from '../motion'
import { useOwnWindow } from '../surroundings/use-own-window'
import { useWindowListener } from '../surroundings/use-window-listener'
import type { Controls } from './controls'
import { isIn, isInPlayer, isInScroller, isInWidget, pathOf } from './event-path'
import { useStrayKeys } from './use-stray-keys'

const ZOOM_FACTOR = 1.5
const PAN_PX = 120

/** Whether something in the viewer has its own use for a key that was pressed on it. */
function isTakenInside(event: KeyboardEvent): boolean {
  const path = pathOf(event)
  // Our own sliders need only the keys that move them.
  if (isIn(path, '.vibe-slider')) return /^(Arrow|Page|Home|End)/.test(event.key)
  if (isInWidget(path)) return true
  if (event.key === 'Escape') return isIn(path, '[aria-haspopup][aria-expanded=true]')
  if (event.key === ' ' && isIn(path, 'button,summary,[role=button]')) return true
  return isInPlayer(path) || isInScroller(path)
}

/** The viewer's keys. Returns the listener for its root element. */
export function useKeys(root: Readonly<Ref<HTMLElement | null>>, controls: Controls, cover: Cover) {
  const { status, viewerForced, setActiveIndex, closeViewer } = useVibe()
  const { isSimulated } = useOwnWindow()
  const { track, zoom, fullscreen, step, togglePlay, toggleMute } = controls
  const isOurStrayKey = useStrayKeys(root, cover.fillsWindow)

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
    Escape: () => (fullscreen.isOn.value ? fullscreen.exit() : closeViewer()),
  }

  function bringTabBack(event: KeyboardEvent): void {
    if (event.key !== 'Tab' || !cover.isModal.value || !root.value!.offsetWidth || !isOurStrayKey(event))
      return
    event.preventDefault()
    root.value!.focus({ preventScroll: true })
  }

  function act(event: KeyboardEvent): void {
    const action = actions[event.key]
    if (!action || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return
    const isShown = status.surfaceMode === 'fullscreen' && (isSimulated || root.value!.offsetWidth > 0)
    if (!isShown) return
    if (event.key === 'Escape') {
      if (viewerForced.value && !fullscreen.isOn.value) return
      claimEscape(event)
    }
    event.preventDefault()
    action()
  }

  // Escape is taken before a modal around the component can hear it. Other keys wait until they reach the
  // window, so that the app's own shortcuts can keep them with `preventDefault()`.
  let waitingEvent: KeyboardEvent | undefined
  useWindowListener('keydown', (event) => event.key === 'Escape' && isOurStrayKey(event) && act(event), true)
  useWindowListener('keydown', (event) => (event === waitingEvent || isOurStrayKey(event)) && act(event))
  useWindowListener('keydown', bringTabBack)

  return function onKeyDown(event: KeyboardEvent): void {
    if (isTakenInside(event)) return
    // Unit tests mount outside the document, from where nothing reaches the window.
    if (event.key === 'Escape' || !root.value!.isConnected) act(event)
    else waitingEvent = event
  }
}
