import type { VibeHandle, VibeSurfaceMode } from 'vibe-canvas'
import { computed, ref, watch, type Ref } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import { queryNumber } from './query-number'
import { positionOf, type Source } from './sources'

/** Safari refuses a page that changes its address many times a second. */
const ADDRESS_DELAY_MS = 150

/** Keeps the open item in the address as `?item=`. Opening adds one history entry, so Back closes the viewer. */
export function useOpenItem(vibe: Readonly<Ref<VibeHandle | null>>, source: Source) {
  const route = useRoute()
  const router = useRouter()
  const addressOf = (position?: number) => ({ query: { ...route.query, item: position } })
  const openPosition = computed(() => queryNumber(route.query, 'item'))

  const start = source.locate(openPosition.value ?? 0)
  const activeIndex = ref(start.index)
  const items = computed(() => vibe.value?.getItems() ?? [])
  const activePosition = computed(() => {
    const item = items.value[activeIndex.value]
    return item && positionOf(item)
  })

  const surfaceMode = computed<VibeSurfaceMode>({
    get: () => (openPosition.value === undefined ? 'list' : 'fullscreen'),
    set(mode) {
      if (mode === 'fullscreen') router.push(addressOf(activePosition.value))
      else close()
    },
  })

  // Going back takes a moment, in which a second Escape would go back again and leave the page.
  let isClosing = false
  watch(openPosition, () => (isClosing = false))
  function close() {
    if (isClosing) return
    isClosing = true
    // A viewer that was opened from a link has no grid behind it in the history.
    if (history.state.back === router.resolve(addressOf()).fullPath) router.back()
    else router.replace(addressOf())
  }

  // The address follows the viewer.
  watch(
    () => (surfaceMode.value === 'fullscreen' ? activePosition.value : undefined),
    (position, _, onCleanup) => {
      if (position === undefined) return
      const timer = setTimeout(() => isClosing || router.replace(addressOf(position)), ADDRESS_DELAY_MS)
      onCleanup(() => clearTimeout(timer))
    },
  )
  // The viewer follows the address, after Forward.
  watch(openPosition, (position) => {
    if (position === undefined || position === activePosition.value) return
    const index = items.value.findIndex((item) => positionOf(item) === position)
    if (index >= 0) activeIndex.value = index
  })

  return { initialCursor: start.cursor, activeIndex, surfaceMode }
}
