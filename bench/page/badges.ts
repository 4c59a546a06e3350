import type { VibeViewerItem } from 'vibe-canvas'

const STAR = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><path fill="#fff" d="M12 2l3 7h7l-6 5 2 8-6-5-6 5 2-8-6-5h7z"/></svg>',
)}`
const LONGEST_SECONDS = 600

/** A duration and a star on every tile. No two tiles near each other have the same duration. */
export function badgesOf({ id }: VibeViewerItem) {
  const seconds = (37 * Number(id.slice(1))) % LONGEST_SECONDS
  return [
    { text: `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}` },
    { icon: STAR, label: 'Favourite', corner: 'top-end' as const },
  ]
}
