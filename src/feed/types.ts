export type VibeViewerType = 'image' | 'video' | 'audio' | 'other'

/** A part of a picture file, in its pixels. */
export interface VibeCrop {
  x: number
  y: number
  width: number
  height: number
}

export interface VibeViewerAsset {
  url: string
  /** The item's cell, when `url` is a sheet that many items share. */
  crop?: VibeCrop
  width?: number
  height?: number
  mediaType?: 'image' | 'video'
}

/** What an app's own item type needs, to be given as `items` or from `resolveSection`. */
export interface VibeItemFields {
  id: string | number
  /** A `VibeViewerType` or a MIME type. Without one, the URL's extension decides. */
  type?: string
  /** What the viewer shows, and the tile too when there is no `preview`. */
  url: string
  title?: string
  width?: number
  height?: number
  preview?: VibeViewerAsset
  /** Probed with HEAD once the tile is in view and loaded; a bad answer marks the tile as failed. */
  healthCheck?: { url: string; kind?: 'playback' } | null
  /** Accessible name; defaults to `title`. */
  alt?: string
  /** CSS colour shown while the picture loads. */
  color?: string
  /** Base64 ThumbHash shown while the picture loads. */
  thumbhash?: string
  /** `'full'` gives the tile a whole row. */
  span?: 'full'
}

export interface VibeViewerItem extends VibeItemFields {
  id: string
  type: VibeViewerType
  [key: string]: unknown
}

export interface VibeResolveParams {
  cursor: string | null
  pageSize: number
  signal?: AbortSignal
}

export interface VibeResolveResult {
  items: VibeViewerItem[]
  nextPage: string | null
  previousPage?: string | null
  total?: number | null
}

export interface VibeInitialState {
  items: VibeViewerItem[]
  cursor: string | null
  nextCursor?: string | null
  previousCursor?: string | null
  activeIndex?: number
}

/** One section of a timeline, known before its items are. */
export interface VibeSection {
  key: string
  /** How many items to leave room for. The reply wins over it. */
  count: number
  /** Defaults to `key`. */
  label?: string
}

export interface VibeResolveSectionParams {
  key: string
  signal: AbortSignal
}

export type VibeLoadPhase = 'idle' | 'initializing' | 'loading' | 'filling' | 'refreshing' | 'failed'

export type VibeFillMode = 'idle' | 'count' | 'cursor' | 'end'

export interface VibeRemoveResult {
  /** The ids that changed. */
  ids: string[]
}

export type Edge = 'next' | 'previous'
export type Cursor = string | null
export type Ids = string | number | readonly (string | number)[]

export type FillGoal = { mode: 'count'; calls: number } | { mode: 'cursor'; cursor: Cursor } | { mode: 'end' }
