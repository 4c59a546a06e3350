import { onMounted, shallowReactive, watch } from 'vue'
import type { LazyFeature } from '../render/lazy-feature'

/** A feature's code and failure, reactively. It is fetched while `isWanted`, from mounting on: never on a server. */
export function useLazyFeature<Code>(feature: LazyFeature<Code>, isWanted: () => boolean) {
  const state = shallowReactive<Pick<LazyFeature<Code>, 'code' | 'failure'>>({
    code: undefined,
    failure: null,
  })
  const read = () => Object.assign(state, { code: feature.code, failure: feature.failure })

  onMounted(() =>
    watch(
      isWanted,
      (wanted, _, onCleanup) => {
        const wanting = new AbortController()
        onCleanup(() => wanting.abort())
        if (wanted) feature.want(read, wanting.signal)
      },
      { immediate: true },
    ),
  )
  return state
}
