import { Comment, Fragment, isVNode, type FunctionalComponent } from 'vue'
import { useVibe } from './context'
import type { VibeSlots, VibeTileHit } from './types'

/** False for what a slot returns when all of it is behind a false `v-if`. */
export function hasContent(rendered: unknown): boolean {
  if (Array.isArray(rendered)) return rendered.some(hasContent)
  if (!isVNode(rendered)) return rendered != null && rendered !== false && rendered !== ''
  return rendered.type === Fragment ? hasContent(rendered.children) : rendered.type !== Comment
}

/** Renders one of the app's slots at any depth, or its own children when that gives nothing, as `<slot>` does. */
export const AppSlot: FunctionalComponent<{ name: keyof VibeSlots; scope?: object }> = (props, { slots }) => {
  const { slot, trackItem } = useVibe()
  const { item } = (props.scope ?? {}) as Partial<VibeTileHit>
  if (item) trackItem(item)
  const render = slot(props.name) as ((scope: object) => unknown) | undefined
  const rendered = render?.(props.scope ?? {})
  return hasContent(rendered) ? rendered : slots.default?.()
}
AppSlot.props = ['name', 'scope']
