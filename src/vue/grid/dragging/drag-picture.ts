import type { GridEngine } from '../../../render/grid-engine'
import { narrowToCover } from '../../../render/pictures/source/crop'

const LONGEST_SIDE_PX = 120
const LEAST_SIDE_PX = 48

/** What hangs on the pointer: the tile's picture, with a count for several. */
export function createDragPicture(engine: GridEngine, index: number, count: string, owner: Document) {
  const picture = engine.pictureOf(index)
  const tile = engine.layout!.rectOf(index)
  const longerPx = Math.max(tile.width, tile.height)
  const scale = Math.min(LONGEST_SIDE_PX, Math.max(LEAST_SIDE_PX, longerPx)) / longerPx
  const width = Math.ceil(tile.width * scale)
  const height = Math.ceil(tile.height * scale)

  const canvas = owner.createElement('canvas')
  const pixelRatio = owner.defaultView!.devicePixelRatio
  canvas.width = Math.ceil(width * pixelRatio)
  canvas.height = Math.ceil(height * pixelRatio)
  Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` })
  if (picture) {
    const { image, frame, aspect } = picture
    const part = narrowToCover(frame, canvas, aspect)
    const context = canvas.getContext('2d')!
    // Cropped by the canvas's edges: some browsers apply a source rectangle before the EXIF rotation.
    context.scale(canvas.width / part.width, canvas.height / part.height)
    context.drawImage(image, -part.x, -part.y)
  }

  const element = Object.assign(owner.createElement('div'), { className: 'vibe-drag-picture' })
  element.append(canvas)
  if (count) element.append(Object.assign(owner.createElement('span'), { textContent: count }))
  return element
}
