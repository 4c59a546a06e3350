import { getCurrentInstance, onActivated, onDeactivated, onMounted, onUnmounted, ref, type Ref } from 'vue'

/**
 * Follows the screen of the component's own window. False on a server and while hydrating its HTML; otherwise
 * right from the first render. `guess` answers where there is no `matchMedia`, as under jsdom.
 */
export function useMediaQuery(query: string, guess = () => false): Readonly<Ref<boolean>> {
  const instance = getCurrentInstance()!
  // Until there is an element, the window that runs the code is the best guess at its own.
  let ownWindow: Partial<Pick<Window, 'matchMedia'>> = globalThis
  let list = ownWindow.matchMedia?.(query)
  const read = () => list?.matches ?? guess()
  // Only hydration gives a component its element before it has rendered.
  const isHydrating = (instance.vnode.el as Node | null)?.isConnected
  const matches = ref(!isHydrating && read())

  function update() {
    // Paper is about as narrow as a phone, and is no reason to change what is shown.
    if (!ownWindow.matchMedia?.('print').matches) matches.value = read()
  }

  // Apps' tests often stub `matchMedia` with less than all of it.
  const unlisten = () => list?.removeEventListener?.('change', update)
  function listen() {
    unlisten()
    ownWindow = (instance.vnode.el as Node | null)?.ownerDocument?.defaultView ?? ownWindow
    list = ownWindow.matchMedia?.(query)
    list?.addEventListener?.('change', update)
    matches.value = read()
  }

  onMounted(listen)
  onActivated(listen)
  onDeactivated(unlisten)
  onUnmounted(unlisten)
  return matches
}
