import { h, shallowRef, watch, type Component, type FunctionalComponent } from 'vue'
import { describeError, warn } from '../../feed/warn'
import type { Grid } from './grid-context'

/** After a failure, the next try waits this long, and then for the grid's next update. */
const RETRY_MS = 3000

/** A part of the grid whose code is fetched once `isNeeded`. It never renders on a server. */
export function useLazyPart(
  grid: Grid,
  isNeeded: () => unknown,
  load: () => Promise<{ default: Component }>,
) {
  const loaded = shallowRef<Component>()
  let isLoading = false
  let failedAtMs = -Infinity

  function review() {
    if (!loaded.value && !isLoading && isNeeded() && performance.now() - failedAtMs > RETRY_MS) void start()
  }

  async function start() {
    isLoading = true
    try {
      loaded.value = (await load()).default
    } catch (error) {
      if (failedAtMs < 0) warn(`A part of the grid could not be loaded: ${describeError(error)}`)
      failedAtMs = performance.now()
    }
    isLoading = false
  }

  watch([grid.engine, isNeeded], review)
  grid.onFrame(review)
  const Part: FunctionalComponent = () => (loaded.value && isNeeded() ? h(loaded.value) : null)
  return { Part, pendingWork: () => (isLoading ? ['a part of the grid is loading'] : []) }
}
