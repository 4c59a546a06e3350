import { onScopeDispose, ref, shallowRef } from 'vue'
import type { Month, Outline, Progress } from '../../../media-server/shared/timeline'
import { fetchJson } from '../fetch-json'

const POLL_MS = 500

/** The server's months, asked for again as long as it is at work on a folder, or does not answer. */
export function useOutline() {
  const sections = shallowRef<Month[]>()
  const progress = shallowRef<Progress | null>(null)
  const errorMessage = ref('')
  const leaving = new AbortController()
  onScopeDispose(() => leaving.abort())

  async function update() {
    try {
      const outline = await fetchJson<Outline>('/api/timeline', { signal: leaving.signal })
      // Most replies differ only in their progress.
      if (JSON.stringify(outline.sections) !== JSON.stringify(sections.value))
        sections.value = outline.sections
      progress.value = outline.progress
      errorMessage.value = ''
    } catch (error) {
      errorMessage.value = (error as Error).message
    }
    if (!leaving.signal.aborted && (progress.value || errorMessage.value)) setTimeout(update, POLL_MS)
  }
  void update()

  return { sections, progress, errorMessage }
}
