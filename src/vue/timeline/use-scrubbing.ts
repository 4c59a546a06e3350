import { ref, type Ref } from 'vue'
import { clampShare } from './rail'

/** A press on a label that moves less than this is a click, and stays at the start of that section. */
const CLICK_SLOP_PX = 4

export interface ScrubTarget {
  /** Where the thumb is now. */
  share(): number
  shareOfSection(position: number): number
  moveTo(share: number): void
  goToSection(position: number): void
  release(): void
}

/** Where a press would lead. Over a label that is the start of its section, whose `position` is then given. */
interface Aim {
  share: number
  position?: number
}

/** Follows a mouse, pen or finger along the rail. */
export function useScrubbing(track: Readonly<Ref<HTMLElement | null>>, target: ScrubTarget) {
  const isDragging = ref(false)
  /** Where a mouse points without pressing. */
  const hover = ref<Aim | null>(null)
  /** From the pointer to the thumb's middle, when the thumb itself was grabbed. */
  let grabShare = 0
  let pressY: number | null = null

  function shareOf({ clientY }: PointerEvent): number {
    const { top, height } = track.value!.getBoundingClientRect()
    return (clientY - top) / height
  }

  function aimOf(event: PointerEvent): Aim {
    const { position } = (event.target as HTMLElement).dataset
    if (position === undefined) return { share: clampShare(shareOf(event)) }
    return { share: target.shareOfSection(Number(position)), position: Number(position) }
  }

  function pointerdown(event: PointerEvent) {
    if (event.button !== 0 || !event.isPrimary) return
    const { position, thumb } = (event.target as HTMLElement).dataset
    const rail = event.currentTarget as HTMLElement
    rail.setPointerCapture(event.pointerId)
    isDragging.value = true
    hover.value = null
    pressY = event.clientY
    grabShare = thumb === undefined ? 0 : target.share() - shareOf(event)
    if (position !== undefined) target.goToSection(Number(position))
    else if (thumb === undefined) target.moveTo(shareOf(event))
  }

  function pointermove(event: PointerEvent) {
    if (!event.isPrimary) return
    if (!isDragging.value) hover.value = event.pointerType === 'touch' ? null : aimOf(event)
    else if (pressY === null || Math.abs(event.clientY - pressY) >= CLICK_SLOP_PX) {
      pressY = null
      target.moveTo(shareOf(event) + grabShare)
    }
  }

  function pointerleave() {
    hover.value = null
  }

  function lostpointercapture(event: PointerEvent) {
    // A touch starts out captured by the element under it, which loses it to the rail.
    if (event.target !== event.currentTarget) return
    isDragging.value = false
    target.release()
  }

  return { isDragging, hover, listeners: { pointerdown, pointermove, pointerleave, lostpointercapture } }
}
