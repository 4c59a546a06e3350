import { shallowRef } from 'vue'
import { describeError, warn } from '../../feed/warn'

/** After a failure, requests are ignored for this long, since every frame makes one. */
const RETRY_MS = 3000

function lazyPart<Module>(load: () => Promise<Module>) {
  let failedAtMs = -Infinity

  async function fetch() {
    try {
      part.module.value = await load()
    } catch (error) {
      if (failedAtMs < 0) warn(`A part of the grid could not be loaded: ${describeError(error)}`)
      failedAtMs = performance.now()
    }
    part.loading = undefined
  }

  const part = {
    module: shallowRef<Module>(),
    loading: undefined as Promise<void> | undefined,
    /** Cheap to repeat. Returns a promise while the code is on its way. */
    request(): Promise<void> | undefined {
      if (!part.module.value && performance.now() - failedAtMs > RETRY_MS) part.loading ??= fetch()
      return part.loading
    },
  }
  return part
}

/** What the first screen can do without: keys, selection, failed tiles, the footer's room and print styles. */
export const extras = lazyPart(() => import('./extras'))
export const sectionHeaders = lazyPart(() => import('./SectionHeaders.vue'))
