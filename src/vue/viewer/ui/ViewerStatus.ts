import { defineComponent, h, type PropType } from 'vue'
import { hasContent } from '../../AppSlot'
import { useVibe } from '../../context'
import StatusBadge from '../../status/StatusBadge.vue'
import { useStatusMessage } from '../../status/use-status-message'
import type { VibeFullscreenSlotProps } from '../../types'

/** What the feed is doing: the app's `fullscreen-status` where that renders something, else the badge. */
export const ViewerStatus = defineComponent({
  props: { scope: Object as PropType<VibeFullscreenSlotProps> },
  setup(props) {
    const { status, settings, slot } = useVibe()
    const current = useStatusMessage()

    return () => {
      if (!current.value || !settings.showStatusBadges || !status.itemCount) return null
      if (current.value.kind === 'end' && status.activeIndex < status.itemCount - 1) return null
      const content = props.scope && slot('fullscreen-status')?.({ ...props.scope, ...current.value })
      return hasContent(content) ? content : h(StatusBadge)
    }
  },
})
