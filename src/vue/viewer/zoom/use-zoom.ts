import { computed, ref, watch } from 'vue'
import { useVibe } from '../../context'
import { centreOf, GLIDE, scaleOf, type Point } from '../motion'
import { useOwnWindow } from '../surroundings/use-own-window'
import { boundView, clickScale, panRoom, scaleView, type View } from './pan-bounds'

export type Zoom = ReturnType<typeof useZoom>

/** The slide whose picture is zoomed. */
export interface ZoomTarget {
  frame: HTMLElement | null
  /** The room that the picture is fitted to. */
  room: { width: number; height: number }
  /** 0 while unknown. */
  naturalWidthPx: number
  noteZoom(scale: number): void
}

const FITTED: View = { scale: 1, x: 0, y: 0 }
const sizeOf = (element: HTMLElement): Point => ({ x: element.offsetWidth, y: element.offsetHeight })

/** Zoom and pan of the active picture. Writes the frame's style itself, so that a gesture renders nothing. */
export function useZoom(currentTarget: () => ZoomTarget | null | undefined) {
  const { motionless } = useVibe()
  const { isSimulated } = useOwnWindow()
  const target = computed(() => (currentTarget()?.frame ? currentTarget() : null))
  const available = computed(() => !!target.value)
  const zoomed = ref(false)
  let view = FITTED
  let glide: Animation | undefined

  function paint({ frame, noteZoom }: ZoomTarget, next: View, smooth?: boolean): void {
    const from = frame && smooth && !motionless.value && !isSimulated && getComputedStyle(frame).transform
    glide?.cancel()
    view = next
    zoomed.value = view.scale > 1
    noteZoom(view.scale)
    if (!frame) return
    frame.style.transform = zoomed.value ? `translate(${view.x}px,${view.y}px) scale(${view.scale})` : ''
    if (from) glide = frame.animate([{ transform: from, offset: 0 }], GLIDE)
  }

  const stage = () => target.value!.frame!.parentElement!
  const pictureSize = () => sizeOf(target.value!.frame!)
  const bounded = (wanted: View) => boundView(wanted, pictureSize(), sizeOf(stage()))

  /** The scale at which one pixel of the picture is one CSS pixel. */
  function naturalScale(): number {
    const scale = target.value!.naturalWidthPx / pictureSize().x
    return scale > 0 && scale < Infinity ? scale : 1
  }

  function panBy({ x, y }: Point, smooth?: boolean): void {
    if (!zoomed.value || !target.value) return
    paint(target.value, bounded({ ...view, x: view.x + x, y: view.y + y }), smooth)
  }

  /** A client point, by default the centre, as measured from the stage's centre in its own pixels. */
  function fromCentre(point?: Point): Point {
    if (!point) return FITTED
    const centre = centreOf(stage().getBoundingClientRect())
    const stageScale = scaleOf(stage())
    return { x: (point.x - centre.x) / stageScale, y: (point.y - centre.y) / stageScale }
  }

  /** Scales about a client point, by default the centre, and carries that point to `to`. */
  function scaleBy(factor: number, from?: Point, to = from, smooth?: boolean): void {
    if (!target.value) return
    const wanted = view.scale * factor
    // Zooming in and out by the same steps must land on the fit, whatever the rounding.
    const scale = wanted < 1.001 ? 1 : Math.min(wanted, Math.max(4, 2 * naturalScale()))
    paint(target.value, bounded(scaleView(view, scale, fromCentre(from), fromCentre(to))), smooth)
  }

  const scaleSmoothly = (factor: number, about?: Point) => scaleBy(factor, about, about, true)

  function toggle(about?: Point): void {
    if (!target.value) return
    scaleSmoothly(zoomed.value ? 0 : clickScale(naturalScale(), pictureSize(), sizeOf(stage())), about)
  }

  function canPan(axis: keyof Point, deltaPx: number): boolean {
    return Math.sign(deltaPx) * view[axis] < panRoom(view.scale, pictureSize(), sizeOf(stage()))[axis] - 1
  }

  watch(target, (_, left) => left && zoomed.value && paint(left, FITTED, true))
  watch([() => target.value?.room.width, () => target.value?.room.height], () => panBy(FITTED))

  return { available, zoomed, panBy, scaleBy, scaleSmoothly, toggle, canPan }
}
