import type { VibeResolveParams, VibeResolveResult } from 'vibe-canvas'
import { ref, shallowRef, watch } from 'vue'
import { fetchJson } from '../fetch-json'
import { markItem, rulesFor, type Switches } from './switches'

const addFault = (rule: object) =>
  fetchJson<{ id: number }>('/api/faults', { method: 'POST', body: JSON.stringify(rule) })
// A server that is gone has no faults left to release.
const releaseFault = ({ id }: { id: number }) =>
  fetch(`/api/faults/${id}`, { method: 'DELETE' }).catch(() => {})

function createFeed(run: string, noCors: boolean) {
  async function resolve({ cursor, pageSize, signal }: VibeResolveParams): Promise<VibeResolveResult> {
    const query = new URLSearchParams({ cursor: cursor ?? '', pageSize: String(pageSize), run })
    const page = await fetchJson<VibeResolveResult>(`/api/feed?${query}`, { signal })
    return { ...page, items: page.items.map((item, index) => markItem(item, index, run, noCors)) }
  }
  return { run, resolve }
}

/** Gives a new feed whenever the switches change, once the server has their faults. */
export function useFaultyFeed(switches: Switches) {
  const feed = shallowRef<ReturnType<typeof createFeed>>()
  const errorMessage = ref('')

  watch(
    switches,
    async (_, __, onCleanup) => {
      const run = Math.random().toString(36).slice(2)
      const adding = Promise.all(rulesFor(switches, run).map(addFault))
      let isCurrent = true
      onCleanup(async () => {
        isCurrent = false
        for (const fault of await adding.catch(() => [])) void releaseFault(fault)
      })
      errorMessage.value = await adding.then(
        () => '',
        (error: Error) => error.message,
      )
      if (isCurrent) feed.value = createFeed(run, switches.noCors)
    },
    { immediate: true },
  )

  return { feed, errorMessage }
}
