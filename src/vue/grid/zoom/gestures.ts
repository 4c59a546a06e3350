import type { GridEngine } from '../../../render/grid-engine'
import { ZoomPreview } from './preview'

const WHEEL_PX_PER_DOUBLING = 100
/** A notch of a mouse wheel reports far more than a step of a trackpad pinch. */
const LARGEST_WHEEL_STEP_PX = 40
const LINE_PX = 16

/** Turns pinches and Ctrl+wheel into zooms. */
export function listenForZoom(
  target: HTMLElement,
  engine: GridEngine,
  zoomBy: (factor: number) => number,
  signal: AbortSignal,
) {
  const zoom = new ZoomPreview(engine, target.querySelector('.vibe-plane')!)
  let spreadPx = 0
  let lastWheel: WheelEvent | undefined

  function pinch(event: TouchEvent) {
    const [a, b] = event.touches
    const beforePx = event.type === 'touchmove' ? spreadPx : 0
    spreadPx = a && b && engine.layout ? Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY) : 0
    if (!a || !b || !spreadPx) return zoom.settle()
    if (event.cancelable) event.preventDefault()
    const middleY = (a.clientY + b.clientY) / 2
    if (beforePx > 0) zoom.scaleBy(zoomBy(spreadPx / beforePx), middleY)
    else zoom.begin((a.clientX + b.clientX) / 2, middleY)
  }

  function wheel(event: WheelEvent) {
    const { ctrlKey, clientX, clientY, deltaY, deltaMode } = event
    // The first step picks the tile: after it, another column may be under the pointer.
    const isSameZoom = lastWheel?.ctrlKey && lastWheel.clientX === clientX && lastWheel.clientY === clientY
    lastWheel = event
    if (!ctrlKey || !engine.layout) return zoom.settle()
    event.preventDefault()
    if (!isSameZoom) zoom.begin(clientX, clientY)
    const deltaPx = Math.min(LARGEST_WHEEL_STEP_PX, Math.abs(deltaY) * (deltaMode ? LINE_PX : 1))
    zoom.scaleBy(zoomBy(2 ** ((-Math.sign(deltaY) * deltaPx) / WHEEL_PX_PER_DOUBLING)), clientY)
  }

  const options = { passive: false, signal }
  target.addEventListener('wheel', wheel, options)
  for (const type of ['touchstart', 'touchmove', 'touchend', 'touchcancel'] as const) {
    target.addEventListener(type, pinch, options)
  }
  signal.addEventListener('abort', () => zoom.settle())
}
