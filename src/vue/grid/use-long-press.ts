import { onBeforeUnmount } from 'vue'

/** Just under the 500 ms after which phones act on a long press themselves. */
const LONG_PRESS_MS = 450
const SLOP_PX = 10

/** Calls back when one finger or a pen stays put. */
export function useLongPress(onLongPress: (down: PointerEvent) => void) {
  let down: PointerEvent | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  const cancel = () => clearTimeout(timer)
  onBeforeUnmount(cancel)

  return {
    cancel,
    start(event: PointerEvent) {
      down = event
      if (event.isPrimary) timer = setTimeout(onLongPress, LONG_PRESS_MS, event)
    },
    move({ clientX, clientY }: PointerEvent) {
      if (down && Math.hypot(clientX - down.clientX, clientY - down.clientY) > SLOP_PX) cancel()
    },
  }
}
