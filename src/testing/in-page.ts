// Playwright sends each of these functions to the page as text, so none may use anything outside itself.
import type { FeedView } from '../feed/feed-view'
import type { VibeHandle } from '../vue/types'
import type { VibeTile } from './types'

type Root = HTMLElement &
  Record<symbol, { handle: VibeHandle; feed: FeedView; pendingWork(): string[] } | undefined>

/** In client coordinates. */
interface ShownBox {
  left: number
  top: number
  right: number
  bottom: number
  isViewer: boolean
}

/** Those of `roots` that are not in a slot of another. */
export function countOutermost(roots: Element[]): number {
  // Unlike `contains`, this goes on out of a shadow root.
  const outward = (node: Node) => (node.parentNode as ShadowRoot | null)?.host ?? node.parentElement
  return roots.filter((root) => {
    for (let outer = outward(root); outer; outer = outward(outer)) if (roots.includes(outer)) return false
    return true
  }).length
}

/** Returns once whatever was drawn before the call is on screen. */
export async function awaitPaint(element: Element, whileLoading: boolean): Promise<void> {
  const vibe = (element as Root)[Symbol.for('vibe-canvas')]
  if (vibe && !whileLoading) return vibe.handle.whenIdle()
  await new Promise(requestAnimationFrame)
  await new Promise(requestAnimationFrame)
}

export function listPendingWork(element: Element, whileLoading: boolean): string[] {
  const vibe = (element as Root)[Symbol.for('vibe-canvas')]
  if (!vibe) return ['the server-rendered markup has not been hydrated']
  const box = element.getBoundingClientRect()
  if (!box.width || !box.height)
    return [`it measures ${box.width}×${box.height} px: it is hidden, or its parent has no height`]

  const work = vibe.pendingWork()
  for (const image of element.querySelectorAll('img')) {
    if (image.complete || image.closest('.vibe-frame, .vibe-picture')) continue
    const { top, bottom } = image.getBoundingClientRect()
    if (bottom > Math.max(0, box.top) && top < Math.min(innerHeight, box.bottom))
      work.push(`an image in a slot is loading ${image.src.slice(0, 200)}`)
  }
  if (document.fonts.status === 'loading') work.push('a web font has yet to arrive')
  return whileLoading ? work.filter((entry) => !entry.includes(' is loading ')) : work
}

/** The part of the component, or of its open viewer, that neither the window nor an ancestor cuts off. */
export function readShownBox(root: Element): Promise<ShownBox> {
  // The viewer need not lie within the root: it covers the window where something else scrolls the grid.
  const surface = root.querySelector(':scope > .vibe-viewer') ?? root
  return new Promise((resolve) => {
    const observer = new IntersectionObserver(
      ([entry]) => {
        observer.disconnect()
        const { left, top, right, bottom } = entry!.intersectionRect
        resolve({ left, top, right, bottom, isViewer: surface !== root })
      },
      { root: root.ownerDocument },
    )
    observer.observe(surface)
  })
}

/** Scrolls to the component. One that an ancestor scrolls stays put while any of it shows. */
export function reveal(root: HTMLElement, shown: ShownBox): void {
  if (root.dataset.scrollTarget !== 'window' || shown.bottom <= shown.top)
    root.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' })
}

/**
 * Chromium repaints only the rectangle that changed, and anti-aliases a curve differently when that rectangle
 * cuts it, so round corners remember what happened near them. A frame of not being drawn makes it start afresh.
 */
export async function repaint({ style }: HTMLElement): Promise<void> {
  const { opacity } = style
  style.opacity = '0'
  await new Promise(requestAnimationFrame)
  await new Promise(requestAnimationFrame)
  style.opacity = opacity
}

/** The shown box and the tiles in it, measured from the component's top left corner. */
export function readView(element: Element, { left, top, right, bottom, isViewer }: ShownBox) {
  const { handle, feed } = (element as Root)[Symbol.for('vibe-canvas')]!
  const box = element.getBoundingClientRect()

  const count = isViewer ? 0 : feed.length
  let middle = 0
  let end = count
  while (middle < end) {
    const index = (middle + end) >> 1
    if ((handle.getTileRect(index)?.y ?? top) < top) middle = index + 1
    else end = index
  }
  // Tiles are only roughly in order of height, so the search goes on well past the last one in view.
  const tiles: VibeTile[] = []
  for (const step of [-1, 1]) {
    for (let index = step < 0 ? middle - 1 : middle, misses = 0; misses < 500; index += step) {
      const rect = handle.getTileRect(index)
      if (!rect || index >= count) break
      misses = rect.y < bottom && rect.y + rect.height > top ? 0 : misses + 1
      const id = String(feed.rawItemAt(index)!.id)
      // What a timeline has yet to load has no id.
      if (misses === 0 && id !== '') tiles.push({ id, index, ...rect, x: rect.x - box.x, y: rect.y - box.y })
    }
  }
  tiles.sort((a, b) => a.index - b.index)
  const size = { width: right - left, height: bottom - top }
  return { x: left - box.x, y: top - box.y, ...size, pixelRatio: devicePixelRatio, tiles }
}

/** A tile, measured from the component's top left corner, or else why there is none. */
export function readTile(element: Element, [id, occurrence]: readonly [string, number]): VibeTile | string {
  const { handle, feed } = (element as Root)[Symbol.for('vibe-canvas')]!
  // Not a search of `getItems()`, whose indexes are not the tiles' in a timeline.
  const indexes: number[] = []
  for (let at = 0; at < feed.length && indexes.length <= occurrence; at++)
    if (id !== '' && String(feed.rawItemAt(at)!.id) === id) indexes.push(at)
  const count = indexes.length
  const index = indexes[occurrence] ?? -1
  const rect = handle.getTileRect(index)
  const box = element.getBoundingClientRect()
  if (rect) return { id, index, ...rect, x: rect.x - box.x, y: rect.y - box.y }

  if (index >= 0) return 'there is no grid: under 1024 px of window width it needs mobileSurface="list"'
  if (count > 0) return `it has ${count} occurrence(s), counted from 0, and no occurrence ${occurrence}`
  if (handle.getRemovedIds().includes(id)) return 'it has been removed'
  const { errorMessage, hasNextPage, phase } = handle.status
  const items = handle.getItems()
  if (items.length < feed.length)
    return `it is not among the ${items.length} loaded items; scroll to its section first`
  if (items.length === 0) return `the feed is empty (${errorMessage ?? phase})`
  const range = `from "${items[0]!.id}" to "${items.at(-1)!.id}"`
  return `it is not among the ${items.length} loaded items, ${range}${hasNextPage ? '; more pages exist' : ''}`
}

/** Where the pointer reaches a tile, or else why it cannot. A tile out of reach is scrolled to the middle. */
export function aimAtTile(element: Element, index: number): { x: number; y: number } | string {
  const { handle } = (element as Root)[Symbol.for('vibe-canvas')]!
  if (handle.status.surfaceMode === 'fullscreen') return 'the viewer is open over the grid'
  const rect = handle.getTileRect(index)
  if (!rect) return 'it left the feed'
  const box = element.getBoundingClientRect()
  const scope = element.getRootNode() as Document | ShadowRoot
  const shares = [0.5, 0.25, 0.75, 0.1, 0.9]
  const points = shares
    .flatMap((down) => shares.map((across) => [rect.x + across * rect.width, rect.y + down * rect.height]))
    .filter(([x, y]) => handle.hitTest(x!, y!)?.index === index)
    .map(([x, y]) => ({ x: x! - box.x, y: y! - box.y, target: scope.elementFromPoint(x!, y!) }))
  // The picture itself if it shows anywhere, rather than a button that a slot has put over it.
  const point =
    points.find(
      ({ target }) =>
        target?.matches('.vibe-content, .vibe-tile, [data-vibe-tile]') && element.contains(target),
    ) ?? points.find(({ target }) => target?.closest('.vibe-tile') && element.contains(target))
  if (point) return { x: point.x, y: point.y }

  handle.scrollToIndex(index, { align: 'center' })
  const cover = points[0]?.target?.cloneNode() as Element | undefined
  return cover ? `it is covered by ${cover.outerHTML.slice(0, 200)}` : 'it is outside the window'
}
