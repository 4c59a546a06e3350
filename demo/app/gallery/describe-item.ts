import type { VibeViewerItem } from 'vibe-canvas'

export const sizeOf = ({ width, height }: VibeViewerItem) => (width ? `${width} × ${height}` : undefined)

/** Only a folder's items have a date. */
export function dateOf({ takenAt }: VibeViewerItem): string | undefined {
  if (typeof takenAt !== 'string') return undefined
  return new Date(takenAt).toLocaleString('en', { dateStyle: 'medium', timeStyle: 'short' })
}

/** The file itself, where `url` is a conversion. Only a path on this server: a URL could name any scheme. */
export function originalOf(item: VibeViewerItem): string | undefined {
  const url = String(item.originalUrl ?? item.url)
  return /^\/\w/.test(url) ? url : undefined
}

export function durationOf({ duration }: VibeViewerItem): string | undefined {
  if (typeof duration !== 'number') return undefined
  const seconds = Math.max(1, Math.round(duration))
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`
}
