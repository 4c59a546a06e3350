import { onBeforeUpdate, shallowReactive, useSlots } from 'vue'
import type { VibeContext } from './context'
import type { VibeSlots } from './types'

/** Vue's slots object is not reactive, so components further down read a copy that is. */
export function useAppSlots(): VibeContext['slot'] {
  const slots = useSlots()
  const copy = shallowReactive({ ...slots })
  onBeforeUpdate(() => {
    for (const name in { ...copy, ...slots }) copy[name] = slots[name]
  })
  return (name) => (copy as VibeSlots)[name]
}
