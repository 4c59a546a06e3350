import { onBeforeUnmount, onMounted } from 'vue'
import { useOwnWindow } from './use-own-window'

type Events = WindowEventMap & DocumentEventMap

/** Listens on the component's own window while the component is mounted. */
export function useWindowListener<Name extends keyof Events>(
  name: Name,
  listener: (event: Events[Name]) => unknown,
  capture = false,
): void {
  const { ownWindow } = useOwnWindow()
  onMounted(() => ownWindow?.addEventListener(name, listener as EventListener, capture))
  onBeforeUnmount(() => ownWindow?.removeEventListener(name, listener as EventListener, capture))
}
