import { computed, defineAsyncComponent, getCurrentInstance, type Component } from 'vue'
import { LazyFeature } from '../../render/lazy-feature'
import { useLazyFeature } from '../use-lazy-feature'

/** The open viewer, in a chunk that the grid's first screen does not wait for. */
export const viewerCode = new LazyFeature('The viewer', () => import('./OpenViewer.vue'))

/** A server waits for such a component, and hydration leaves its HTML alone until the code has come. */
function servedViewer(): Component {
  const loader = () => viewerCode.load().then(() => viewerCode.code?.default ?? (() => null))
  return defineAsyncComponent({ loader, suspensible: false })
}

/** `Viewer` is undefined while the code is on its way, or fails to come. */
export function useLazyViewer(isOpen: () => boolean) {
  const loaded = useLazyFeature(viewerCode, isOpen)
  const isFromServer = typeof document === 'undefined' || Boolean(getCurrentInstance()!.vnode.el)
  let served = isFromServer && isOpen() ? servedViewer() : undefined
  const Viewer = computed(() => {
    if (loaded.failure) served = undefined
    return served ?? loaded.code?.default
  })
  return { Viewer, hasFailed: computed(() => loaded.failure !== null) }
}
