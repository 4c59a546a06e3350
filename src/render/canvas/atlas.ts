import { TextureSource, type WebGLRenderer } from 'pixi.js'
import { bytesOf, type Size, type Still } from '../pictures/still'
import type { Quad } from '../paint/stage'
import type { Regions } from './pixi-stage'
import { Region } from './region'

const PAGE_SIDE_PX = 2048
/** Uploads block the main thread, so a frame takes on no more than this and one picture. */
const UPLOAD_BYTES_PER_FRAME = 6 * 2 ** 20
/** Stands in for a frame in a background tab, which has none. */
const LONGEST_FRAME_MS = 1000

/** Tiles share a width, so a page is cut into upright strips that fill from the top. */
interface Strip {
  x: number
  width: number
  usedPx: number
}

interface Page {
  source: TextureSource
  strips: Strip[]
  usedInRepaint: number
}

/**
 * GPU copies of the stills on the band, packed into a few pages so that they draw in one batch.
 * Scrolling fills pages in order, so whole pages fall out of use and nothing needs compacting.
 */
export class Atlas implements Regions {
  private pages: Page[] = []
  private readonly placed = new WeakMap<Still, { page: Page; region: Region }>()
  private repaint = 0
  private uploadedBytes = 0
  private frameEndsAtMs = 0

  constructor(private readonly renderer: WebGLRenderer<HTMLCanvasElement>) {}

  begin(quads: readonly Quad[]): void {
    this.repaint++
    // One frame can hold several repaints.
    if (performance.now() > this.frameEndsAtMs) {
      this.uploadedBytes = 0
      this.frameEndsAtMs = performance.now() + LONGEST_FRAME_MS
      requestAnimationFrame(() => (this.frameEndsAtMs = 0))
    }
    for (const { still } of quads) {
      const page = still && this.placed.get(still)?.page
      if (page) page.usedInRepaint = this.repaint
    }
    // The newest page stays even when unused, since the next upload would only allocate another.
    const isKept = (page: Page) => page.usedInRepaint === this.repaint || page === this.pages.at(-1)
    for (const page of this.pages) if (!isKept(page)) page.source.destroy()
    this.pages = this.pages.filter(isKept)
  }

  regionOf(still: Still, alone: boolean): Region | undefined {
    const known = this.placed.get(still)
    if (known && !known.page.source.destroyed) return known.region
    if (this.uploadedBytes >= UPLOAD_BYTES_PER_FRAME) return undefined
    this.uploadedBytes += bytesOf(still)

    const { page, strip } = this.findRoom(still, alone)
    const { gl, texture } = this.renderer
    // Pixi skips a binding it believes is current, and with it the switch to that texture unit.
    texture.unbind(page.source)
    texture.bind(page.source)
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true)
    gl.texSubImage2D(gl.TEXTURE_2D, 0, strip.x, strip.usedPx, gl.RGBA, gl.UNSIGNED_BYTE, still.image)

    const region = new Region(page.source, strip.x, strip.usedPx, still)
    strip.usedPx += still.height
    page.usedInRepaint = this.repaint
    this.placed.set(still, { page, region })
    return region
  }

  destroy(): void {
    for (const { source } of this.pages) source.destroy()
  }

  private findRoom({ width, height }: Size, alone: boolean): { page: Page; strip: Strip } {
    // Only the newest page is filled, or late arrivals would keep old ones in use.
    let page = alone ? undefined : this.pages.at(-1)
    let strip = page?.strips.find(
      (strip) =>
        strip.width >= width && strip.width < 2 * width && strip.usedPx + height <= page!.source.height,
    )
    if (page && strip) return { page, strip }

    const last = page?.strips.at(-1)
    strip = { x: last ? last.x + last.width : 0, width, usedPx: 0 }
    if (!page || strip.x + width > page.source.width || height > page.source.height) {
      const isLarge = alone || Math.max(width, height) > PAGE_SIDE_PX * 0.75
      const size = isLarge ? { width, height } : { width: PAGE_SIDE_PX, height: PAGE_SIDE_PX }
      page = { source: new TextureSource({ ...size, format: 'rgba8unorm' }), strips: [], usedInRepaint: 0 }
      if (isLarge) this.pages.unshift(page)
      else this.pages.push(page)
      strip.x = 0
    }
    page.strips.push(strip)
    return { page, strip }
  }
}
