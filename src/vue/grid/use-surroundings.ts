import { onBeforeUnmount, onMounted, shallowReactive, type Ref } from 'vue'

/**
 * What the canvas has to follow but cannot inherit: theme, writing direction and pixel ratio. `probe`
 * is an element styled from the theme, with a transition whose end says that the theme has changed.
 */
export function useSurroundings(probe: Ref<HTMLElement | null>) {
  const surroundings = shallowReactive({
    tileColor: 'transparent',
    sectionHeightPx: 0,
    rtl: false,
    screenRatio: 1,
  })
  const listening = new AbortController()
  let directionObserver: MutationObserver | undefined

  function read() {
    if (!probe.value?.isConnected) return
    const { color, minHeight, direction } = getComputedStyle(probe.value)
    surroundings.tileColor = color
    surroundings.sectionHeightPx = Math.round(parseFloat(minHeight)) || 0
    surroundings.rtl = direction === 'rtl'
    surroundings.screenRatio = devicePixelRatio
  }

  function watchRatio() {
    const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`)
    const onChange = () => (read(), watchRatio())
    query.addEventListener('change', onChange, { once: true, signal: listening.signal })
  }

  onMounted(() => {
    read()
    watchRatio()
    probe.value!.addEventListener('transitionend', read, listening)
    directionObserver = new MutationObserver(read)
    directionObserver.observe(document.documentElement, { subtree: true, attributeFilter: ['dir'] })
  })
  onBeforeUnmount(() => {
    listening.abort()
    directionObserver?.disconnect()
  })

  return { surroundings, read }
}
