import { Texture, TextureSource, type WebGLRenderer } from 'pixi.js'
import { bytesOf, type Bitmap, type Size } from '../pictures/bitmap'
import type { Slot } from './particle-layer'
import { SOURCE_OPTIONS } from './texture'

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
  texture: Texture
  strips: Strip[]
  usedInRepaint: number
}

/**
 * GPU copies of the bitmaps on the band, packed into a few pages, each of which draws in one call.
 * Scrolling fills pages in order, so whole pages fall out of use and nothing needs compacting.
 */
export class Atlas {
  readonly #renderer: WebGLRenderer<HTMLCanvasElement>
  readonly #maxSizePx: number
  readonly #slots = new WeakMap<Bitmap, Slot & { page: Page }>()
  #pages: Page[] = []
  /** The only one that is filled, or late arrivals would keep old ones in use. */
  #newest: Page | undefined
  #repaint = 0
  #uploadedBytes = 0
  #frameEndsAtMs = 0

  constructor(renderer: WebGLRenderer<HTMLCanvasElement>, maxSizePx: number) {
    this.#renderer = renderer
    this.#maxSizePx = maxSizePx
  }

  begin(): void {
    this.#repaint++
    // One frame can hold several repaints.
    if (performance.now() <= this.#frameEndsAtMs) return
    this.#uploadedBytes = 0
    this.#frameEndsAtMs = performance.now() + LONGEST_FRAME_MS
    requestAnimationFrame(() => {
      this.#frameEndsAtMs = 0
    })
  }

  /** Undefined when the upload has to wait for a later frame. */
  slotOf(bitmap: Bitmap, alone: boolean): Slot | undefined {
    const known = this.#slots.get(bitmap)
    const slot = known && !known.texture.destroyed ? known : this.#upload(bitmap, alone)
    if (slot) slot.page.usedInRepaint = this.#repaint
    return slot
  }

  /** Frees the pages that the repaint did not use. The newest stays, since the next upload would allocate another. */
  finish(): void {
    const isKept = (page: Page) => page.usedInRepaint === this.#repaint || page === this.#newest
    for (const page of this.#pages) if (!isKept(page)) page.texture.destroy(true)
    this.#pages = this.#pages.filter(isKept)
  }

  destroy(): void {
    for (const { texture } of this.#pages) texture.destroy(true)
  }

  #upload(bitmap: Bitmap, alone: boolean) {
    if (this.#uploadedBytes >= UPLOAD_BYTES_PER_FRAME) return undefined
    const longestPx = Math.max(bitmap.width, bitmap.height)
    if (longestPx > this.#maxSizePx) throw new Error(`a sheet is larger than ${this.#maxSizePx} px`)
    this.#uploadedBytes += bytesOf(bitmap)

    const { page, strip } = this.#findRoom(bitmap, alone || longestPx > PAGE_SIDE_PX * 0.75)
    const { gl, texture: textures } = this.#renderer
    // Pixi skips a binding it believes is current, and with it the switch to that texture unit.
    textures.unbind(page.texture.source)
    textures.bind(page.texture.source)
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true)
    gl.texSubImage2D(gl.TEXTURE_2D, 0, strip.x, strip.usedPx, gl.RGBA, gl.UNSIGNED_BYTE, bitmap.image)

    const slot = { page, texture: page.texture, x: strip.x, y: strip.usedPx }
    strip.usedPx += bitmap.height
    this.#slots.set(bitmap, slot)
    return slot
  }

  #findRoom({ width, height }: Size, alone: boolean): { page: Page; strip: Strip } {
    if (alone) return { page: this.#addPage({ width, height }), strip: { x: 0, width, usedPx: 0 } }
    let page = this.#newest
    const fits = (strip: Strip) =>
      strip.width >= width && strip.width < 2 * width && strip.usedPx + height <= PAGE_SIDE_PX
    const open = page?.strips.find(fits)
    if (page && open) return { page, strip: open }

    const last = page?.strips.at(-1)
    const strip = { x: last ? last.x + last.width : 0, width, usedPx: 0 }
    if (!page || strip.x + width > PAGE_SIDE_PX) {
      page = this.#addPage({ width: PAGE_SIDE_PX, height: PAGE_SIDE_PX })
      this.#newest = page
      strip.x = 0
    }
    page.strips.push(strip)
    return { page, strip }
  }

  #addPage(size: Size): Page {
    const texture = new Texture({ source: new TextureSource({ ...SOURCE_OPTIONS, ...size }) })
    const page = { texture, strips: [], usedInRepaint: 0 }
    this.#pages.push(page)
    return page
  }
}
