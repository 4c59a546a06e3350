import type { Ref } from 'vue'
import { useVibe } from '../../context'
import { clamp, GLIDE, type Point } from '../motion'
import { useOwnWindow } from '../surroundings/use-own-window'

export type Track = ReturnType<typeof useTrack>

/** The strip of slides. At rest it has no transform: only a finger or a glide displaces it. */
export function useTrack(element: Readonly<Ref<HTMLElement | null>>) {
  const { settings, motionless } = useVibe()
  const { isSimulated } = useOwnWindow()
  let glide: Animation | undefined

  const axis = (): keyof Point => (settings.swipeAxis === 'horizontal' ? 'x' : 'y')
  const sizePx = () => element.value![axis() === 'x' ? 'offsetWidth' : 'offsetHeight']
  const isRtl = () => getComputedStyle(element.value!).direction === 'rtl'
  /** The sign of the screen direction in which later slides lie. */
  const forward = () => (axis() === 'x' && isRtl() ? -1 : 1)

  function position(): Point {
    if (isSimulated) return { x: 0, y: 0 }
    const { e, f } = new DOMMatrix(getComputedStyle(element.value!).transform)
    return { x: e, y: f }
  }

  function hold(point?: Point): void {
    glide?.cancel()
    element.value!.style.transform = point ? `translate(${point.x}px,${point.y}px)` : ''
  }

  /** Glides to rest, from where it appears to be now that the active slide has moved on by `steps`. */
  function release(steps = 0): void {
    const from = position()
    const size = sizePx()
    from[axis()] = clamp(from[axis()] + steps * size * forward(), -2 * size, 2 * size)
    hold()
    if (motionless.value || !(from.x || from.y)) return
    glide = element.value!.animate({ transform: [`translate(${from.x}px,${from.y}px)`, 'none'] }, GLIDE)
  }

  return { axis, sizePx, isRtl, forward, position, hold, release }
}
