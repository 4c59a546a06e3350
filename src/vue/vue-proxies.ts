import { isReactive, isReadonly, isShallow, reactive, readonly, toRaw } from 'vue'
import type { Proxies, Wrap } from '../feed/entries'

// Vue keeps one proxy of each kind for an object, so these give the very ones that the app has.
const asReadonlyReactive = ((item) => readonly(reactive(item))) as Wrap

export const vueProxies: Proxies = {
  unwrap: toRaw,
  wrapFor(array) {
    const isDeep = !isShallow(array)
    if (!isReadonly(array)) return isDeep && isReactive(array) ? (reactive as Wrap) : undefined
    if (!isReactive(array)) return isDeep ? (readonly as Wrap) : undefined
    return isDeep ? asReadonlyReactive : (reactive as Wrap)
  },
}
