import { onBeforeUnmount, onMounted } from 'vue'

type Events = WindowEventMap & DocumentEventMap

/** Listens on the window while the component is mounted. */
export function useWindowListener<Name extends keyof Events>(
  name: Name,
  listener: (event: Events[Name]) => unknown,
  capture = false,
): void {
  onMounted(() => addEventListener(name, listener as EventListener, capture))
  onBeforeUnmount(() => removeEventListener(name, listener as EventListener, capture))
}
