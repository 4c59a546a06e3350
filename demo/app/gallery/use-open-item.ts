import type { VibeHandle, VibeSurfaceMode, VibeViewerItem } from 'vibe-canvas'
import { computed, ref, watch, type Ref } from 'vue'
import { useRoute, useRouter } from 'vue-router'

/** Safari refuses a page that changes its address many times a second. */
const ADDRESS_DELAY_MS = 150

/**
 * Keeps the open item in the address, as in docs/items.md. Opening adds one history entry, so Back closes the
 * viewer. In a timeline the address also names the month, without which a reload could not find the item.
 */
export function useOpenItem(vibe: Readonly<Ref<VibeHandle | null>>) {
  const route = useRoute()
  const router = useRouter()
  const openId = computed(() => route.query.item?.toString())
  const placeOf = (item?: VibeViewerItem) => ({
    query: { ...route.query, item: item?.id, month: item?.month as string | undefined },
  })

  const activeId = ref(openId.value ?? null)
  const activeItem = () => vibe.value?.getItems().find(({ id }) => id === activeId.value)
  watch([openId, vibe], ([id]) => {
    if (!id) return
    activeId.value = id
    if (route.query.month && !activeItem()) vibe.value?.scrollToSection(String(route.query.month))
  })

  // Going back takes a moment, in which a second Escape would go back again and leave the page.
  let isClosing = false
  watch(openId, () => {
    isClosing = false
  })

  watch(activeId, (id, _, onCleanup) => {
    const timer = setTimeout(() => {
      if (openId.value && id !== openId.value && !isClosing) void router.replace(placeOf(activeItem()))
    }, ADDRESS_DELAY_MS)
    onCleanup(() => clearTimeout(timer))
  })

  const surfaceMode = computed({
    get: (): VibeSurfaceMode => (openId.value ? 'fullscreen' : 'list'),
    set(mode) {
      if (mode === 'fullscreen') void router.push({ ...placeOf(activeItem()), state: { fromGrid: true } })
      else if (!history.state.fromGrid) void router.replace(placeOf())
      else if (!isClosing) {
        isClosing = true
        router.back()
      }
    },
  })

  const itemHref = (item: VibeViewerItem) => router.resolve(placeOf(item)).href
  return { activeId, surfaceMode, itemHref }
}
