import { onBeforeUnmount } from 'vue'
import type { VibeAssetErrorEvent, VibeAssetLoadEvent } from './types'

const BATCH_MS = 150

/** Returns a function that reports one event; `send` gets them in batches, with repeats merged. */
export function useAssetEvents<Event extends VibeAssetLoadEvent & Partial<VibeAssetErrorEvent>>(
  send: (events: Event[]) => void,
): (event: Event) => void {
  const batch = new Map<string, Event>()
  let timer: ReturnType<typeof setTimeout> | undefined

  function flush() {
    const events = [...batch.values()]
    clearTimeout(timer)
    batch.clear()
    if (events.length) send(events)
  }

  onBeforeUnmount(flush)
  return (event) => {
    if (!batch.size) timer = setTimeout(flush, BATCH_MS)
    batch.set([event.surface, event.occurrenceKey, event.kind, event.url].join(), event)
  }
}
