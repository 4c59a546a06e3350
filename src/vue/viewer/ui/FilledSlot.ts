import { h, type FunctionalComponent, type VNodeArrayChildren } from 'vue'
import { hasContent } from '../../AppSlot'
import { useVibe } from '../../context'
import type { VibeFullscreenSlotProps } from '../../types'

interface FilledSlotProps {
  name: 'fullscreen-aside' | 'fullscreen-footer' | 'fullscreen-overlay'
  scope: VibeFullscreenSlotProps
}

/** One of the app's slots in a wrapper that exists only while the slot renders something. */
export const FilledSlot: FunctionalComponent<FilledSlotProps> = ({ name, scope }) => {
  const content = useVibe().slot(name)?.(scope)
  return hasContent(content) ? h('div', content as VNodeArrayChildren) : null
}
FilledSlot.props = ['name', 'scope']
