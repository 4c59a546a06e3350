import { computed, type ComputedRef } from 'vue'
import { useVibe } from '../context'
import type { VibeStatusKind } from '../types'

export interface StatusMessage {
  kind: VibeStatusKind
  message: string
  loading: boolean
}

/** What the feed is doing, in words that stay the same through a countdown; null when there is nothing to say. */
export function useStatusMessage(): ComputedRef<StatusMessage | null> {
  const { status, settings, labels } = useVibe()

  function describe(): [VibeStatusKind, string] | null {
    const text = labels.value
    switch (status.phase) {
      case 'failed':
        return ['failed', text.loadFailed(status.errorMessage!)]
      case 'initializing':
        return ['initializing', text.loading]
      case 'loading':
        return ['loading-more', text.loadingMore]
      case 'idle':
        return settings.showEndBadge && status.itemCount && !status.hasNextPage ? ['end', text.end] : null
      default:
        return [status.phase, text[status.phase]]
    }
  }

  return computed(() => {
    const described = describe()
    return described && { kind: described[0], message: described[1], loading: status.loadState === 'loading' }
  })
}
