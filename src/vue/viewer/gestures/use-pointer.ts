import { ref } from 'vue'
import { useVibe } from '../../context'
import { scaleOf, type Point } from '../motion'
import { useWindowListener } from '../surroundings/use-window-listener'
import type { Controls } from './controls'
import { isIn, isInPlayer, isInWidget, pathOf } from './event-path'
import { releaseVelocity, resist, settle, type Sample } from './settle'

const SLOP_PX = 8
const DOUBLE_TAP_MS = 350
const DOUBLE_TAP_PX = 40
const COAST_MS = 180
/** The strip at the foot of a video where browsers put their controls. */
const PLAYER_CONTROLS_PX = 72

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

/** An app's video may fill its slide, and leave a finger nowhere else to swipe. */
function isOnPictureOfAppSlide(event: PointerEvent, path: Element[]): boolean {
  if (event.pointerType === 'mouse' || !isIn(path, '.vibe-app-slide video')) return false
  return event.clientY < path[0]!.getBoundingClientRect().bottom - PLAYER_CONTROLS_PX
}

function isForTheApp(event: PointerEvent, path: Element[]): boolean {
  if (isInPlayer(path)) return !isOnPictureOfAppSlide(event, path)
  // Outside the slides, a mouse drag selects the app's text.
  return isInWidget(path) || (event.pointerType === 'mouse' && !isIn(path, '.vibe-track'))
}

/** Swipe, drag to close, pan, pinch and taps. */
export function usePointer({ track, zoom, canStep, step, togglePlay }: Controls) {
  const { viewerForced, closeViewer } = useVibe()
  const drag = ref<Drag | null>(null)
  const pointers = new Map<number, Sample>()
  let samples: Sample[] = []
  let pressedPath: Element[] = []
  let stageScale = 1
  let grabbedAt: Point
  let lastTap: Sample | undefined

  /** From client pixels to the stage's own. */
  const onStage = ({ x, y }: Point): Point => ({ x: x / stageScale, y: y / stageScale })

  function onPointerDown(event: PointerEvent): void {
    // A press whose release never arrived must not turn the next one into a pinch.
    if (event.isPrimary) pointers.clear()
    pressedPath = pathOf(event)
    if (event.button || pointers.size > 1 || isForTheApp(event, pressedPath)) return
    stageScale = scaleOf(event.currentTarget as HTMLElement)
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
    const travel = onStage(minus(now, samples[0]!))
    if (drag.value === 'undecided' && distance(now, samples[0]!) > SLOP_PX) {
      drag.value = decide(travel, event.pointerType !== 'mouse')
      grabbedAt = track.position()
    }
    if (drag.value === 'pan') zoom.panBy(onStage(minus(now, before)))
    if (drag.value === 'dismiss') track.hold({ x: 0, y: travel.y })
    if (drag.value === 'swipe') {
      const axis = track.axis()
      const pullPx = grabbedAt[axis] + travel[axis]
      const free = canStep(-Math.sign(pullPx) * track.forward())
      track.hold({ x: 0, y: 0, [axis]: free ? pullPx : resist(pullPx, track.sizePx()) })
    }
  }

  function tap(at: Sample, mouse: boolean): void {
    if (isIn(pressedPath, 'a,button') || !isIn(pressedPath, '.vibe-slide')) return
    const second =
      lastTap && at.timeMs - lastTap.timeMs < DOUBLE_TAP_MS && distance(at, lastTap) < DOUBLE_TAP_PX
    lastTap = second ? undefined : at
    // A mouse zooms on its first click, so that a click and a double click do the same.
    if (mouse ? !second && isIn(pressedPath, '.vibe-frame') : second) zoom.toggle(at)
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
    const velocity = onStage(releaseVelocity([...samples, now]))
    const travel = onStage(minus(now, samples[0]!))
    const settleOn = (axis: keyof Point) =>
      lifted ? settle(travel[axis], velocity[axis], track.sizePx()) : 0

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
