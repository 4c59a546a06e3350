import { getCurrentInstance, onActivated, onDeactivated, onMounted, onUnmounted, ref, type Ref } from 'vue'

/** False on a server and while hydrating its HTML; otherwise right from the first render. */
export function useMediaQuery(query: string): Readonly<Ref<boolean>> {
  const list = globalThis.matchMedia?.(query) as MediaQueryList | undefined
  // Only hydration gives a component its element before it has rendered.
  const hydrating = (getCurrentInstance()!.vnode.el as Node | null)?.isConnected
  const matches = ref(!hydrating && !!list?.matches)
  const update = () => (matches.value = !!list?.matches)
  const listen = () => {
    list?.addEventListener('change', update)
    update()
  }
  const unlisten = () => list?.removeEventListener('change', update)
  onMounted(listen)
  onActivated(listen)
  onDeactivated(unlisten)
  onUnmounted(unlisten)
  return matches
}
