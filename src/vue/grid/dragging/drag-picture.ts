import type { GridEngine } from '../../../render/grid-engine'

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
    const { image, frame } = picture
    const aspect = picture.aspect || frame.width / frame.height
    const shownWidth = frame.width * Math.min(1, width / height / aspect)
    const shownHeight = frame.height * Math.min(1, (aspect * height) / width)
    const x = frame.x + (frame.width - shownWidth) / 2
    const y = frame.y + (frame.height - shownHeight) / 2
    canvas
      .getContext('2d')!
      .drawImage(image, x, y, shownWidth, shownHeight, 0, 0, canvas.width, canvas.height)
  }

  const element = Object.assign(owner.createElement('div'), { className: 'vibe-drag-picture' })
  element.append(canvas)
  if (count) element.append(Object.assign(owner.createElement('span'), { textContent: count }))
  return element
}
