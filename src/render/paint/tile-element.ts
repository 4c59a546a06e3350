import type { VibeCrop } from '../../feed/types'
import { contextOf, createCanvas, releaseImage, type Bitmap } from '../pictures/bitmap'
import { createVideo, releaseVideo } from '../pictures/routes/video-element'
import type { Tile } from '../tiles/tile'
import type { TileBadges } from './badges'
import { coverFrame } from './frame'
import { Mark, SELECTED } from './marks'

type Source = HTMLImageElement | Bitmap | null

/** A tile painted by elements: a box in the placeholder's colour, a picture, and a player over that. */
export class TileElement {
  readonly box: HTMLElement
  /** The last update of the layer that needed it. */
  round = 0
  #source: Source = null
  #crop: VibeCrop | undefined
  #picture: HTMLImageElement | HTMLCanvasElement | null = null
  #player: HTMLImageElement | HTMLVideoElement | null = null
  #playerUrl: string | null = null
  #color: string | undefined
  #marks = 0
  #badges: TileBadges | null = null
  #badgesElement: HTMLElement | undefined

  constructor(owner: Document) {
    this.box = Object.assign(owner.createElement('div'), { className: 'vibe-picture' })
  }

  place({ x, y, width, height }: Tile, originPx: number): void {
    const { style } = this.box
    // A cell is copied at the tile's size, so it has to be copied again.
    if (this.#crop && (style.width !== `${width}px` || style.height !== `${height}px`)) this.#setPicture(null)
    style.left = `${x}px`
    style.top = `${y - originPx}px`
    style.width = `${width}px`
    style.height = `${height}px`
  }

  /** With `overCanvas`, the canvas has the picture and only the player is needed. */
  show(tile: Tile, overCanvas: boolean, pixelRatio: number): void {
    const { failure, asset } = tile
    const loaded = failure ? null : (tile.element ?? tile.bitmap)
    const placeholderColor = failure || loaded ? '' : tile.color
    const color = overCanvas || loaded ? 'transparent' : placeholderColor
    if (color !== this.#color) this.box.style.backgroundColor = color
    this.#color = color

    const source = (!overCanvas && !failure && (loaded ?? tile.blur)) || null
    const crop = source && source === tile.bitmap ? tile.shown.crop : undefined
    if (source !== this.#source || crop !== this.#crop) {
      const size = { width: Math.ceil(tile.width * pixelRatio), height: Math.ceil(tile.height * pixelRatio) }
      this.#setPicture(source && ('image' in source ? this.#copy(source, crop, size) : spareImage(source)))
      this.#source = source
      this.#crop = crop
    }
    this.#setMarks(overCanvas && !tile.isPlaying ? Mark.none : tile.marks)
    this.#setPlayer(
      tile.isPlaying && asset ? (asset.objectUrl ?? asset.url) : null,
      asset?.motion === 'video',
    )
  }

  /** With `areRepeated`, the canvas has them too, and they are needed only over the player. */
  setBadges(badges: TileBadges | null, areRepeated: boolean): void {
    if (badges !== this.#badges) {
      this.#badgesElement?.remove()
      this.#badges = badges
      this.#badgesElement = badges?.createElement()
      if (this.#badgesElement) this.box.append(this.#badgesElement)
    }
    this.#badgesElement?.toggleAttribute('data-repeated', areRepeated)
  }

  stop(): void {
    this.#setPlayer(null, false)
  }

  destroy(): void {
    this.#setPicture(null)
    this.stop()
    this.box.remove()
  }

  /** Not a CSS sprite, whose cells bleed into each other when it is scaled. */
  #copy(bitmap: Bitmap, crop: VibeCrop | undefined, tileSize: { width: number; height: number }) {
    const size = crop ? tileSize : bitmap
    const canvas = createCanvas(size, this.box.ownerDocument)
    const { x, y, width, height } = coverFrame(bitmap, crop, size)
    contextOf(canvas).drawImage(bitmap.image, x, y, width, height, 0, 0, size.width, size.height)
    return canvas
  }

  #setPicture(picture: HTMLImageElement | HTMLCanvasElement | null): void {
    this.#picture?.remove()
    if (this.#picture && 'getContext' in this.#picture) releaseImage(this.#picture)
    this.#source = null
    this.#picture = picture
    if (picture) this.box.prepend(picture)
  }

  #setMarks(marks: number): void {
    if (marks === this.#marks) return
    this.#marks = marks
    if (marks === Mark.none) delete this.box.dataset.mark
    else this.box.dataset.mark = Object.keys(Mark)[marks & ~SELECTED]
    this.box.toggleAttribute('data-selected', (marks & SELECTED) !== 0)
  }

  #setPlayer(url: string | null, isVideo: boolean): void {
    if (url === this.#playerUrl) return
    this.#player?.remove()
    if (this.#player && 'play' in this.#player) releaseVideo(this.#player)
    this.#playerUrl = url
    this.#player = null
    if (url === null) return

    const owner = this.box.ownerDocument
    const player = isVideo
      ? createVideo(url, owner)
      : Object.assign(owner.createElement('img'), { alt: '', src: url })
    this.#player = player
    // It stays invisible until it has something to show, so that a failure leaves the picture.
    player.className = 'vibe-player'
    player.addEventListener(isVideo ? 'playing' : 'load', () => player.toggleAttribute('data-playing', true))
    this.box.append(player)
    if (!('play' in player)) return
    player.loop = true
    player.play().catch(() => {})
  }
}

/** The element that loaded is used itself, so that an uncacheable picture is not requested twice. */
function spareImage(image: HTMLImageElement): HTMLImageElement {
  return image.parentNode ? (image.cloneNode() as HTMLImageElement) : image
}
