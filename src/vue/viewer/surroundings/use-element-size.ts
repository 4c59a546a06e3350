import { onBeforeUnmount, onMounted, shallowReactive, type Ref } from 'vue'
import { useOwnWindow } from './use-own-window'

/** An element's size in its own CSS pixels; 0 until it is mounted, and while it is hidden. */
export function useElementSize(element: Readonly<Ref<HTMLElement | null>>) {
  const { ownWindow, isSimulated } = useOwnWindow()
  const size = shallowReactive({ width: 0, height: 0 })
  let observer: ResizeObserver | undefined

  function measure(): void {
    size.width = element.value?.offsetWidth ?? 0
    size.height = element.value?.offsetHeight ?? 0
  }

  onMounted(() => {
    if (!ownWindow || isSimulated) return
    measure()
    observer = new ownWindow.ResizeObserver(measure)
    observer.observe(element.value!)
  })
  onBeforeUnmount(() => observer?.disconnect())
  return size
}
