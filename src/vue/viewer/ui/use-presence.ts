import { onMounted, ref, watch, type Ref } from 'vue'
import { useVibe } from '../../context'
import { flyTile } from '../slides/tile-flight'
import type { Track } from '../slides/use-track'
import { useOwnWindow } from '../surroundings/use-own-window'

interface PresenceOptions {
  root: Readonly<Ref<HTMLElement | null>>
  track: Track
  frame(): HTMLElement | null | undefined
  closing(): boolean
  /** False when the viewer is there from the start, or because the window shrank. */
  opened: boolean
  closed(): void
}

/** Opening and closing: the flight from and to the tile. Gives whether a flight is on. */
export function usePresence({ root, track, frame, closing, opened, closed }: PresenceOptions): Ref<boolean> {
  const { status, settings, grid, motionless } = useVibe()
  const { isSimulated } = useOwnWindow()
  const flying = ref(false)
  let flight: Animation[] = []

  function fly(): void {
    track.hold(closing() ? track.position() : undefined)
    if (motionless.value || isSimulated) return closing() ? closed() : undefined
    if (flying.value) return flight.forEach((animation) => animation.reverse())

    const tile = grid.value?.getTileRect(status.activeIndex)
    flight = flyTile(root.value!, frame(), tile, settings.tileRadius, closing())
    flying.value = true
    flight[0]!.onfinish = () => {
      if (closing()) return closed()
      flying.value = false
      flight.forEach((animation) => animation.cancel())
    }
  }

  onMounted(() => opened && fly())
  watch(closing, fly, { flush: 'post' })
  return flying
}
