import { createVideo, releaseVideo } from '../pictures/routes/element-load'
import { createCanvas, releaseImage, type Still } from '../pictures/still'
import type { Tile } from '../tiles/tile'

/** A tile painted by elements: a box in the placeholder's colour, a picture, and a player over that. */
export class TileElement {
  readonly box = Object.assign(document.createElement('div'), { className: 'vibe-picture' })
  private shown: HTMLImageElement | Still | null = null
  private picture: HTMLImageElement | HTMLCanvasElement | null = null
  private player: HTMLImageElement | HTMLVideoElement | null = null
  private playerUrl: string | null = null
  private color: string | undefined

  place({ x, y, width, height }: Tile, originPx: number): void {
    const { style } = this.box
    style.left = `${x}px`
    style.top = `${y - originPx}px`
    style.width = `${width}px`
    style.height = `${height}px`
  }

  /** With `overCanvas`, the canvas has the picture and only the player is needed. */
  show(tile: Tile, overCanvas: boolean): void {
    const { failure, asset } = tile
    const loaded = failure ? null : (tile.element ?? tile.still)
    const color = overCanvas || loaded ? 'transparent' : failure ? '' : tile.color
    if (color !== this.color) this.box.style.backgroundColor = this.color = color
    this.setPicture((!overCanvas && !failure && (loaded ?? tile.blur)) || null)
    this.setPlayer(tile.isPlaying && asset ? (asset.objectUrl ?? asset.url) : null, asset?.motion === 'video')
  }

  stop(): void {
    this.setPlayer(null, false)
  }

  destroy(): void {
    this.setPicture(null)
    this.stop()
    this.box.remove()
  }

  private setPicture(source: HTMLImageElement | Still | null): void {
    if (source === this.shown) return
    this.picture?.remove()
    if (this.picture instanceof HTMLCanvasElement) releaseImage(this.picture)
    this.shown = source
    if (!source) this.picture = null
    else if ('image' in source) {
      this.picture = createCanvas(source)
      this.picture.getContext('2d', { willReadFrequently: true })!.drawImage(source.image, 0, 0)
    } else {
      // The element that loaded is used itself, so that an uncacheable picture is not requested twice.
      this.picture = source.parentNode ? (source.cloneNode() as HTMLImageElement) : source
    }
    if (this.picture) this.box.prepend(this.picture)
  }

  private setPlayer(url: string | null, isVideo: boolean): void {
    if (url === this.playerUrl) return
    this.player?.remove()
    if (this.player instanceof HTMLVideoElement) releaseVideo(this.player)
    this.playerUrl = url
    this.player = null
    if (url === null) return

    const player = (this.player = isVideo
      ? createVideo(url)
      : Object.assign(new Image(), { alt: '', src: url }))
    // It stays invisible until it has something to show, so that a failure leaves the still.
    player.className = 'vibe-player'
    player.addEventListener(isVideo ? 'playing' : 'load', () => (player.dataset.playing = ''))
    this.box.append(player)
    if (player instanceof HTMLVideoElement) {
      player.loop = true
      player.play().catch(() => {})
    }
  }
}
