import { getCurrentInstance, onMounted, watch } from 'vue'
import type { Feed } from '../feed/feed'
import type { VibeContext } from './context'

/** Raises `items-change`. Its array is built only for a listener. */
export function useItemsChange(feed: Feed, { revision, emit }: VibeContext) {
  const instance = getCurrentInstance()!
  function tell() {
    const names = Object.keys(instance.vnode.props ?? {})
    if (names.some((name) => /^onItems-?change/i.test(name))) emit('items-change', feed.getItems())
  }
  onMounted(tell)
  watch(revision, tell)
}
