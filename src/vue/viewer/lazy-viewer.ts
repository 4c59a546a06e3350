import { defineAsyncComponent, h, ref } from 'vue'
import { describeError, warn } from '../../feed/warn'
import ViewerStandIn from './ViewerStandIn.vue'

const load = () => import('./OpenViewer.vue')
let preloading: Promise<unknown> | undefined

/** Fetches the viewer's code ahead of its first opening. A failure is dealt with then. */
export function preloadViewer(): void {
  preloading ??= load().catch(() => {})
}

/** The open viewer, a sixth of the library, in a chunk that the grid's first screen does not wait for. */
export function useLazyViewer() {
  /** Set while the chunk has failed to load. */
  const retry = ref<(() => void) | null>(null)
  return defineAsyncComponent({
    loader: load,
    loadingComponent: () => h(ViewerStandIn, { retry: retry.value }),
    suspensible: false,
    onError(error, loadAgain) {
      warn(`The viewer could not be loaded: ${describeError(error)}`)
      retry.value = () => {
        retry.value = null
        loadAgain()
      }
    },
  })
}
