import { computed, ref, watch } from 'vue'
import { useVibe } from '../../context'
import { centreOf, clamp, GLIDE, type Point } from '../motion'
import { useWindowListener } from '../use-window-listener'
import { boundView, panRoom, scaleView, type View } from './pan-bounds'

export type Zoom = ReturnType<typeof useZoom>

const FITTED: View = { scale: 1, x: 0, y: 0 }
const sizeOf = (element: HTMLElement): Point => ({ x: element.offsetWidth, y: element.offsetHeight })

/** Zoom and pan of the active picture. Writes the frame's style itself, so that a gesture renders nothing. */
export function useZoom(currentFrame: () => HTMLElement | null | undefined, naturalWidthPx: () => number) {
  const { motionless } = useVibe()
  const frame = computed(currentFrame)
  const available = computed(() => !!frame.value)
  const zoomed = ref(false)
  let view = FITTED
  let glide: Animation | undefined

  function paint(element: HTMLElement, next: View, smooth?: boolean): void {
    const from = smooth && !motionless.value && getComputedStyle(element).transform
    glide?.cancel()
    view = next
    zoomed.value = view.scale > 1
    element.style.transform = zoomed.value ? `translate(${view.x}px,${view.y}px) scale(${view.scale})` : ''
    if (from) glide = element.animate([{ transform: from, offset: 0 }], GLIDE)
  }

  const sizes = () => [sizeOf(frame.value!), sizeOf(frame.value!.parentElement!)] as const
  /** The scale at which one pixel of the picture is one CSS pixel. */
  const naturalScale = () => naturalWidthPx() / frame.value!.offsetWidth || 1

  function panBy({ x, y }: Point, smooth?: boolean): void {
    if (!zoomed.value || !frame.value) return
    paint(frame.value, boundView({ ...view, x: view.x + x, y: view.y + y }, ...sizes()), smooth)
  }

  /** Scales about a client point, by default the centre, and carries that point to `to`. */
  function scaleBy(factor: number, from?: Point, to = from, smooth?: boolean): void {
    if (!frame.value) return
    const centre = centreOf(frame.value.parentElement!.getBoundingClientRect())
    const local = (point = centre) => ({ x: point.x - centre.x, y: point.y - centre.y })
    const wanted = view.scale * factor
    // Zooming in and out by the same steps must land on the fit, whatever the rounding.
    const scale = wanted < 1.001 ? 1 : Math.min(wanted, Math.max(4, 2 * naturalScale()))
    paint(frame.value, boundView(scaleView(view, scale, local(from), local(to)), ...sizes()), smooth)
  }

  const scaleSmoothly = (factor: number, about?: Point) => scaleBy(factor, about, about, true)

  function toggle(about?: Point): void {
    if (frame.value) scaleSmoothly(zoomed.value ? 0 : clamp(naturalScale(), 2, 4), about)
  }

  function canPan(axis: keyof Point, deltaPx: number): boolean {
    return Math.sign(deltaPx) * view[axis] < panRoom(view.scale, ...sizes())[axis] - 1
  }

  watch(frame, (_, left) => left && zoomed.value && paint(left, FITTED, true))
  useWindowListener('resize', () => panBy(FITTED))

  return { available, zoomed, panBy, scaleBy, scaleSmoothly, toggle, canPan }
}
