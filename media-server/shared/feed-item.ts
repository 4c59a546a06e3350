// Pure, so that a page can make any number of items without asking the server.
import type { VibeViewerItem } from '../../src/feed/types'
import { PAN_SECONDS, PANS, TUNE_SECONDS } from './clips'
import { wrap } from './random'
import {
  ORIGINAL_WIDTH_PX,
  PREVIEW_WIDTH_PX,
  SCENE_COUNT,
  sceneOf,
  sceneSize,
  type Scene,
  type Size,
} from './scene'

export interface FeedItemOptions {
  /** Mixes in video, audio and other items. */
  mixed?: boolean
  /** Leaves previews out, so that tiles show the originals. */
  originals?: boolean
  /** Put before every URL. */
  origin?: string
}

const MIX_PERIOD = 41
/** Items of the mixed feed that are this far apart look the same. */
export const MIXED_PERIOD = MIX_PERIOD * SCENE_COUNT
/** By place in the period. */
const MIXED_PANS: Record<number, (typeof PANS)[number]> = { 5: PANS[0], 26: PANS[1] }

/** What the tile of item `n` shows, as a still picture: a scene, of which a clip shows a part. */
export function pictureOfMixedItem(n: number): { scene: Scene; clipShape?: Size } {
  const clip = MIXED_PANS[wrap(n, MIX_PERIOD)]
  return { scene: sceneOf(clip?.scene ?? n), clipShape: clip }
}

/** Item `n` of the generated feed, for any integer. */
export function feedItem(n: number, { mixed, originals, origin = '' }: FeedItemOptions = {}): VibeViewerItem {
  const clip = mixed && MIXED_PANS[wrap(n, MIX_PERIOD)]
  if (clip) return pan(n, clip, origin)

  const id = `item-${n}`
  const scene = sceneOf(n)
  const title = `${scene.palette.name} ${scene.terrain}`
  const color = scene.palette.land[0]
  const picture = (width: number) => ({
    url: `${origin}/scene/${n}.jpg?w=${width}`,
    ...sceneSize(scene, width),
  })

  switch (mixed && wrap(n, MIX_PERIOD)) {
    case 11:
      return {
        id,
        type: 'audio',
        title: `Chimes no. ${n}`,
        duration: TUNE_SECONDS,
        url: `${origin}/tune/${n}.wav`,
      }
    case 33:
      return {
        id,
        type: 'audio',
        title,
        color,
        duration: TUNE_SECONDS,
        url: `${origin}/tune/${n}.wav`,
        preview: picture(PREVIEW_WIDTH_PX),
      }
    case 19:
      return { id, type: 'other', title: `Field notes ${n}.txt`, url: `${origin}/document/${n}.txt` }
  }
  const item: VibeViewerItem = { id, type: 'image', title, color, ...picture(ORIGINAL_WIDTH_PX) }
  if (!originals) item.preview = picture(PREVIEW_WIDTH_PX)
  return item
}

export function feedItems(start: number, count: number, options?: FeedItemOptions): VibeViewerItem[] {
  return Array.from({ length: count }, (_, index) => feedItem(start + index, options))
}

function pan(n: number, clip: (typeof PANS)[number], origin: string): VibeViewerItem {
  const { palette, terrain } = sceneOf(clip.scene)
  const video = { url: `${origin}${clip.url}?item=${n}`, width: clip.width, height: clip.height }
  return {
    id: `item-${n}`,
    type: 'video',
    title: `Over the ${palette.name.toLowerCase()} ${terrain}`,
    color: palette.land[0],
    duration: PAN_SECONDS,
    ...video,
    preview: { ...video, mediaType: 'video' },
  }
}
