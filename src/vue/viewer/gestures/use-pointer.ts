import { ref } from 'vue'
import { useVibe } from '../../context'
import type { Point } from '../motion'
import { useWindowListener } from '../use-window-listener'
import type { Controls } from './controls'
import { isInWidget, originOf } from './input-owner'
import { releaseVelocity, resist, settle, type Sample } from './settle'

const SLOP_PX = 8
const DOUBLE_TAP_MS = 350
const DOUBLE_TAP_PX = 40
const COAST_MS = 180

/** A press is undecided until it leaves the slop; from then on it is locked to one meaning. */
type Drag = 'undecided' | 'swipe' | 'dismiss' | 'pan' | 'pinch' | 'ignored'

const sampleOf = (event: PointerEvent): Sample => ({
  x: event.clientX,
  y: event.clientY,
  timeMs: event.timeStamp,
})
const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y })
const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y)
const midpoint = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 })

/** Swipe, drag to close, pan, pinch and taps. */
export function usePointer({ track, zoom, canStep, step, togglePlay }: Controls) {
  const { viewerForced, closeViewer } = useVibe()
  const drag = ref<Drag | null>(null)
  const pointers = new Map<number, Sample>()
  let samples: Sample[] = []
  let pressed: Element
  let grabbedAt: Point
  let lastTap: Sample | undefined

  function onPointerDown(event: PointerEvent): void {
    // A press whose release never arrived must not turn the next one into a pinch.
    if (event.isPrimary) pointers.clear()
    pressed = originOf(event)
    // Outside the slides, a mouse drag selects the app's text.
    const foreign = event.pointerType === 'mouse' && !pressed.closest('.vibe-track')
    if (event.button || foreign || isInWidget(event) || pointers.size > 1) return
    if (pointers.size) {
      if (!zoom.available.value) return
      track.release()
    }
    samples = [sampleOf(event)]
    pointers.set(event.pointerId, samples[0]!)
    drag.value = pointers.size > 1 ? 'pinch' : 'undecided'
  }

  function decide(travel: Point, touch: boolean): Drag {
    const axis = Math.abs(travel.x) > Math.abs(travel.y) ? 'x' : 'y'
    const along = axis === track.axis()
    if (zoom.zoomed.value && (!along || zoom.canPan(axis, travel[axis]))) return 'pan'
    if (along) return 'swipe'
    return axis === 'y' && touch && !viewerForced.value ? 'dismiss' : 'ignored'
  }

  function onPointerMove(event: PointerEvent): void {
    const before = pointers.get(event.pointerId)
    if (!before) return
    const now = sampleOf(event)
    pointers.set(event.pointerId, now)

    if (drag.value === 'pinch') {
      const other = [...pointers.values()].find((sample) => sample !== now)!
      const centre = midpoint(now, other)
      const factor = distance(now, other) / (distance(before, other) || 1)
      return zoom.scaleBy(factor, midpoint(before, other), centre)
    }

    samples.push(now)
    const travel = minus(now, samples[0]!)
    if (drag.value === 'undecided' && distance(now, samples[0]!) > SLOP_PX) {
      drag.value = decide(travel, event.pointerType !== 'mouse')
      grabbedAt = track.position()
    }
    if (drag.value === 'pan') zoom.panBy(minus(now, before))
    if (drag.value === 'dismiss') track.hold({ x: 0, y: travel.y })
    if (drag.value === 'swipe') {
      const axis = track.axis()
      const pullPx = grabbedAt[axis] + travel[axis]
      const free = canStep(-Math.sign(pullPx) * track.forward())
      track.hold({ x: 0, y: 0, [axis]: free ? pullPx : resist(pullPx, track.sizePx()) })
    }
  }

  function tap(at: Sample, mouse: boolean): void {
    if (pressed.closest('a,button') || !pressed.closest('.vibe-slide')) return
    const second =
      lastTap && at.timeMs - lastTap.timeMs < DOUBLE_TAP_MS && distance(at, lastTap) < DOUBLE_TAP_PX
    lastTap = second ? undefined : at
    // A mouse zooms on its first click, so that a click and a double click do the same.
    if (mouse ? !second && pressed.closest('.vibe-frame') : second) zoom.toggle(at)
    togglePlay()
  }

  function onPointerEnd(event: PointerEvent): void {
    if (!pointers.delete(event.pointerId)) return
    const ended = drag.value
    // The finger that stays after a pinch goes on panning.
    drag.value = pointers.size ? 'pan' : null
    if (ended === 'pinch') return

    const lifted = event.type === 'pointerup'
    const now = sampleOf(event)
    const velocity = releaseVelocity([...samples, now])
    const settleOn = (axis: keyof Point) =>
      lifted ? settle(now[axis] - samples[0]![axis], velocity[axis], track.sizePx()) : 0

    if (ended === 'undecided' && lifted) tap(now, event.pointerType === 'mouse')
    if (ended === 'pan' && lifted) zoom.panBy({ x: velocity.x * COAST_MS, y: velocity.y * COAST_MS }, true)
    if (ended === 'swipe' || ended === 'dismiss') track.release()
    if (ended === 'dismiss' && settleOn('y')) closeViewer()
    if (ended === 'swipe' && settleOn(track.axis())) step(-settleOn(track.axis()) * track.forward())
  }

  useWindowListener('pointermove', onPointerMove, true)
  useWindowListener('pointerup', onPointerEnd, true)
  useWindowListener('pointercancel', onPointerEnd, true)

  return { drag, onPointerDown }
}
