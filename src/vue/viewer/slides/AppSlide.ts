import { h, type FunctionalComponent, type VNodeArrayChildren } from 'vue'
import { hasContent } from '../../AppSlot'
import { useVibe } from '../../context'
import { slotScopeAt } from '../ui/slot-scope'

/** The app's `fullscreen-slide` where that renders something. Only otherwise are our own children mounted. */
export const AppSlide: FunctionalComponent<{ index: number; active: boolean }> = (props, { slots }) => {
  const vibe = useVibe()
  const render = vibe.slot('fullscreen-slide')
  const scope = render && slotScopeAt(props.index, vibe)
  const content = scope && render({ ...scope, active: props.active })
  if (!hasContent(content)) return slots.default!()
  return h('div', { class: 'vibe-slide-content vibe-app-slide' }, content as VNodeArrayChildren)
}
AppSlide.props = ['index', 'active']
