// One badge, on a canvas and as an element. The two must look the same.
import type { VibeRect } from '../types'
import type { Placed } from './arrange'
import type { Icon } from './icons'
import type { Theme } from './theme'

export type PlacedBadge = Placed<Icon>

/** A text takes the direction of its own first letter. The marks that say so are slow to shape, and ASCII needs none. */
const isolated = (text: string) => (/[^ -~]/.test(text) ? `\u2068${text}\u2069` : text)

/** Draws into `cell`, which is in device px. */
export function drawBadge(
  context: CanvasRenderingContext2D,
  { text, textMiddlePx, icon, iconRect, height }: PlacedBadge,
  cell: VibeRect,
  { background, color, typeface }: Theme,
  pixelRatio: number,
): void {
  context.save()
  context.translate(cell.x, cell.y)
  context.beginPath()
  context.roundRect(0, 0, cell.width, cell.height, cell.height / 2)
  context.fillStyle = background
  context.fill()
  // Stacked accents must not reach into the next cell.
  context.beginPath()
  context.rect(0, 0, cell.width, cell.height)
  context.clip()
  if (icon) drawIcon(context, icon.image, iconRect, pixelRatio)
  if (text) {
    const baselinePx = Math.round(typeface.baselineIn(height) * pixelRatio) / pixelRatio
    context.scale(pixelRatio, pixelRatio)
    typeface.applyTo(context)
    context.direction = 'ltr'
    context.textAlign = 'center'
    context.fillStyle = color
    context.fillText(isolated(text), textMiddlePx, baselinePx)
  }
  context.restore()
}

function drawIcon(
  context: CanvasRenderingContext2D,
  image: HTMLImageElement,
  box: VibeRect,
  pixelRatio: number,
) {
  // An SVG may have no size of its own.
  const aspect = image.naturalWidth / image.naturalHeight || 1
  const width = box.width * Math.min(1, aspect)
  const height = box.height / Math.max(1, aspect)
  const device = (px: number) => Math.round(px * pixelRatio)
  const x = device(box.x + (box.width - width) / 2)
  const y = device(box.y + (box.height - height) / 2)
  context.imageSmoothingQuality = 'high'
  context.drawImage(image, x, y, device(width), device(height))
}

export function createBadgeElement(badge: PlacedBadge, owner: Document): HTMLElement {
  const { text, textMiddlePx, icon, iconRect, width, height } = badge
  const element = put(owner.createElement('span'), badge)
  element.className = 'vibe-badge'
  element.style.lineHeight = `${height}px`
  if (icon) element.append(put(icon.image.cloneNode() as HTMLElement, iconRect))
  if (!text) return element
  const line = put(owner.createElement('span'), { x: textMiddlePx - width / 2, y: 0, width, height })
  line.dir = 'auto'
  line.textContent = text
  element.append(line)
  return element
}

function put(element: HTMLElement, { x, y, width, height }: VibeRect): HTMLElement {
  Object.assign(element.style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` })
  return element
}
