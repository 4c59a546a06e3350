import { getCurrentInstance, onBeforeUpdate, onScopeDispose, type ComponentInternalInstance } from 'vue'

/** Vue cannot take a hook off again, so each parent gets one, for all the children it will ever have. */
const listenersByParent = new WeakMap<ComponentInternalInstance, Set<() => void>>()

/** Calls back whenever the parent renders again, which Vue keeps from a child whose props are the same. */
export function onParentRender(listener: () => void): void {
  const { parent } = getCurrentInstance()!
  if (!parent) return
  const listeners = listenersByParent.get(parent) ?? new Set()
  if (!listenersByParent.has(parent)) onBeforeUpdate(() => listeners.forEach((call) => call()), parent)
  listenersByParent.set(parent, listeners.add(listener))
  onScopeDispose(() => listeners.delete(listener))
}
