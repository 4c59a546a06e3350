// Items belong to the app and are never copied or mended, so loose fields are read as meant here.
import type { VibeViewerItem, VibeViewerType } from './types'

const VIDEO_EXTENSION = /\.(mp4|m4v|webm|mov|mkv|ogv)$/i
const AUDIO_EXTENSION = /\.(mp3|m4a|aac|wav|flac|ogg|oga|opus|weba)$/i

/** Stands at every index of a timeline that has not loaded. Apps never see it. */
export const UNLOADED_ITEM: VibeViewerItem = { id: '', type: 'image', url: '' }

export function isUnloaded(item: VibeViewerItem | undefined): boolean {
  return item === UNLOADED_ITEM
}

/** The URL without its query and fragment. */
export function urlPath(url: string): string {
  const end = url.search(/[?#]/)
  return end < 0 ? url : url.slice(0, end)
}

/** What a URL's extension or `data:` type says it is; an image when it says nothing. */
export function typeOfUrl(url: string): VibeViewerType {
  if (url.startsWith('data:'))
    return /^data:(video|audio)\//.test(url) ? typeOfName(url.slice(5, 11)) : 'image'
  const path = urlPath(url)
  if (VIDEO_EXTENSION.test(path)) return 'video'
  return AUDIO_EXTENSION.test(path) ? 'audio' : 'image'
}

function typeOfName(name: string): VibeViewerType {
  const kind = name.trim().toLowerCase().split('/')[0]
  return kind === 'image' || kind === 'video' || kind === 'audio' ? kind : 'other'
}

export function itemId(item: VibeViewerItem): string {
  return String(item.id)
}

export function itemType(item: VibeViewerItem): VibeViewerType {
  const type: unknown = item.type
  if (type === 'image') return type
  return type == null || type === '' ? typeOfUrl(item.url) : typeOfName(String(type))
}

/** The accessible name, or '' when the app gave none. */
export function itemName(item: VibeViewerItem): string {
  return String(item.alt || item.title || '')
}

/** Width over height, or 0 when either is unknown. */
export function declaredAspect(sized: { width?: unknown; height?: unknown } | null | undefined): number {
  if (!sized) return 0
  const width = Number(sized.width)
  const aspect = width / Number(sized.height)
  return width > 0 && aspect > 0 && aspect < Infinity ? aspect : 0
}

export function itemPreviewUrl(item: VibeViewerItem): string | null {
  const url: unknown = item.preview?.url
  return typeof url === 'string' && url !== '' ? url : null
}

/** Whether the item's preview is a video rather than a picture. */
export function hasVideoPreview(item: VibeViewerItem): boolean {
  const url = itemPreviewUrl(item)
  if (url === null) return false
  const declared: unknown = item.preview?.mediaType
  return (declared ? typeOfName(String(declared)) : typeOfUrl(url)) === 'video'
}
