import { onBeforeUnmount, onMounted, shallowReactive, type Ref } from 'vue'
import { isSimulatedDom } from '../../render/simulated-dom'

/**
 * What the canvas has to follow but cannot inherit: theme, writing direction and pixel ratio. `probe` is an
 * element styled from those, with transitions whose end calls `read`.
 */
export function useSurroundings(probe: Ref<HTMLElement | undefined>) {
  const surroundings = shallowReactive({
    tileColor: 'transparent',
    accentColor: 'transparent',
    sectionHeightPx: 48,
    rtl: false,
    pixelRatio: 1,
    isSimulated: false,
  })
  const listening = new AbortController()
  let ownWindow: Window

  function read() {
    if (!probe.value?.isConnected || surroundings.isSimulated) return
    const style = getComputedStyle(probe.value)
    surroundings.tileColor = style.color
    surroundings.accentColor = style.backgroundColor
    surroundings.sectionHeightPx = Math.round(parseFloat(style.minHeight)) || 0
    surroundings.rtl = style.direction === 'rtl'
    surroundings.pixelRatio = ownWindow.devicePixelRatio
  }

  function followRatio() {
    read()
    const query = ownWindow.matchMedia(`(resolution: ${ownWindow.devicePixelRatio}dppx)`)
    query.addEventListener('change', followRatio, { once: true, signal: listening.signal })
  }

  onMounted(() => {
    const { ownerDocument } = probe.value!
    ownWindow = ownerDocument.defaultView ?? window
    surroundings.isSimulated = isSimulatedDom(ownerDocument)
    if (!surroundings.isSimulated) followRatio()
  })
  onBeforeUnmount(() => listening.abort())

  return { surroundings, read }
}

export type Surroundings = ReturnType<typeof useSurroundings>['surroundings']
