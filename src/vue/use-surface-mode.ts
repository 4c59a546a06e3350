import { computed, getCurrentInstance, ref, watch } from 'vue'
import type { Settings, VibeContext } from './context'
import type { VibeProps, VibeSurfaceMode } from './types'
import { useMediaQuery } from './use-media-query'

/** A narrower window is taken for a phone. */
const WIDE_PX = 1024

export function useSurfaceMode(props: VibeProps, settings: Settings, emit: VibeContext['emit']) {
  const instance = getCurrentInstance()!
  const narrow = useMediaQuery(`not all and (min-width: ${WIDE_PX}px)`, () => globalThis.innerWidth < WIDE_PX)
  const viewerForced = computed(() => narrow.value && settings.mobileSurface === 'fullscreen')
  const chosen = ref(settings.surfaceMode)
  watch(
    () => settings.surfaceMode,
    (mode) => {
      chosen.value = mode
    },
  )

  function setSurfaceMode(mode: VibeSurfaceMode) {
    if (viewerForced.value || mode === chosen.value) return
    // Under v-model the app has the last word. A prop with no listener only says where to start.
    const listeners = instance.vnode.props ?? {}
    const controlled =
      props.surfaceMode && (listeners['onUpdate:surfaceMode'] || listeners['onUpdate:surface-mode'])
    if (!controlled) chosen.value = mode
    emit('update:surfaceMode', mode)
  }

  const surfaceMode = computed(() => (viewerForced.value ? 'fullscreen' : chosen.value))
  return { surfaceMode, viewerForced, setSurfaceMode }
}
