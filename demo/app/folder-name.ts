import { fetchJson } from './fetch-json'

/** The folder that `npm start` was given, or null. */
export const folderName = await fetchJson<{ folder: string | null }>('/api/source').then(
  ({ folder }) => folder,
  // The page's own request fails for the same reason, and says so.
  () => null,
)
