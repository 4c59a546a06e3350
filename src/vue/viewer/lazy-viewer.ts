import { defineAsyncComponent, h, ref, type Ref } from 'vue'
import { describeError, warn } from '../../feed/warn'
import ViewerStandIn from './ViewerStandIn.vue'

const load = () => import('./OpenViewer.vue')
let preloading: Promise<Awaited<ReturnType<typeof load>> | undefined> | undefined

/** Fetches the viewer's code ahead of its first opening. A failure is dealt with then. */
export function preloadViewer(): void {
  preloading ??= load().catch(() => undefined)
}

/** The open viewer, in a chunk that the grid's first screen does not wait for. */
export function useLazyViewer(opened: Readonly<Ref<boolean>>) {
  /** Set while the chunk has failed to load. */
  const retry = ref<(() => void) | null>(null)
  return defineAsyncComponent({
    // A second `import()` would answer in a later task, when the opening tap no longer allows sound.
    loader: async () => (await preloading) ?? load(),
    loadingComponent: () => h(ViewerStandIn, { retry: retry.value, opened: opened.value }),
    delay: 0,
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
