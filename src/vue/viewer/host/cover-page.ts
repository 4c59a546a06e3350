import { overrideStyle } from './override-style'
import { layersOver, type Layer } from './page-layers'

/** How much of the window's top and bottom the app's bars take. */
export interface Bars {
  topPx: number
  bottomPx: number
}

/**
 * The one rule for what lies above the viewer: it covers the page, and nothing that the app opens. No `z-index` is
 * above every bar and below every menu, so the viewer stays low, and what is raised in the page is hidden until
 * `signal`. With `onBars`, the page's navigation stays instead, and that is told where the bars are.
 */
export function coverPage(root: HTMLElement, signal: AbortSignal, onBars?: (bars: Bars) => void): void {
  const ownWindow = root.ownerDocument.defaultView!
  const hidden = new Map<Element, Animation>()
  const thereAtFirst = new Set(
    layersOver(root).flatMap(({ element, kind }) => (kind === 'popup' ? [] : element)),
  )
  const isOfPage = ({ element, kind, isSurelyPage }: Layer) =>
    kind !== 'popup' && (isSurelyPage || thereAtFirst.has(element))

  function review(): void {
    const layers = layersOver(root).filter(isOfPage)
    for (const { element, kind } of layers) {
      if (hidden.has(element) || (onBars && kind !== 'content')) continue
      // Unlike a style, an animation changes nothing that the app's renders or observers could meet.
      hidden.set(element, element.animate({ visibility: ['hidden', 'hidden'] }, { fill: 'forwards' }))
    }
    onBars?.(barsAmong(layers, ownWindow))
  }

  const isAboutPage = ({ target, addedNodes, removedNodes }: MutationRecord) =>
    !root.contains(target) &&
    [...addedNodes, ...removedNodes].some((node) => node.nodeType === node.ELEMENT_NODE)
  // A page that was opened at a photo may still be rendering.
  const observer = new MutationObserver((records) => records.some(isAboutPage) && review())
  observer.observe(root.ownerDocument.body, { childList: true, subtree: true })
  ownWindow.addEventListener('resize', review, { signal })
  signal.addEventListener('abort', () => {
    observer.disconnect()
    for (const animation of hidden.values()) animation.cancel()
  })
  overrideStyle(root, { 'z-index': '1' }, signal)
  review()
}

function barsAmong(layers: Layer[], { innerHeight }: Window): Bars {
  const boxes = layers
    .filter(({ kind, box }) => kind === 'bar' && box.width > box.height)
    .map(({ box }) => box)
  const depthOf = (depthsPx: number[]) => Math.max(0, ...depthsPx.filter((px) => px < innerHeight / 4))
  return {
    topPx: depthOf(boxes.map(({ bottom }) => bottom)),
    bottomPx: depthOf(boxes.map(({ top }) => innerHeight - top)),
  }
}
