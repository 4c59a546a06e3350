import { clamp } from '../motion'
import type { Controls } from './controls'
import { isInScroller, pathOf } from './event-path'
import { createWheelSteps } from './wheel-steps'

const LINE_PX = 40
const ZOOM_PER_PX = 0.01
// A mouse notch is about 100 px, where a trackpad pinch sends a few at a time.
const LARGEST_ZOOM_DELTA_PX = 40

export function createWheelHandler({ track, zoom, step }: Controls): (event: WheelEvent) => void {
  const stepOf = createWheelSteps()

  function forwardPx(x: number, y: number): number {
    // A mouse has only a vertical wheel, so that steps horizontal slides too.
    if (Math.abs(y) >= Math.abs(x)) return y
    return track.axis() === 'x' ? x * track.forward() : 0
  }

  return (event) => {
    if (event.defaultPrevented || isInScroller(pathOf(event))) return
    const unitPx = event.deltaMode ? LINE_PX : 1
    const x = event.deltaX * unitPx
    const y = event.deltaY * unitPx

    if (event.ctrlKey || event.metaKey) {
      // With no picture to zoom, the gesture stays the browser's page zoom.
      if (!zoom.available.value) return
      const factor = Math.exp(-clamp(y, -LARGEST_ZOOM_DELTA_PX, LARGEST_ZOOM_DELTA_PX) * ZOOM_PER_PX)
      zoom.scaleBy(factor, { x: event.clientX, y: event.clientY })
    } else if (zoom.zoomed.value) {
      zoom.panBy({ x: -x, y: -y })
    } else {
      const direction = stepOf(forwardPx(x, y), event.timeStamp)
      if (direction) step(direction)
    }
    event.preventDefault()
  }
}
