/** How far in from the viewer's edges to look, which is about where its controls are. */
const EDGE_PX = 30

const zIndexOf = (element: Element) => Number(getComputedStyle(element).zIndex) || 0

/** The outermost element with a `z-index` that lies over the viewer at a point. */
function layerAt(viewer: HTMLElement, x: number, y: number): Element | undefined {
  let layer: Element | undefined
  let element = (viewer.getRootNode() as Document | ShadowRoot).elementFromPoint(x, y)
  if (viewer.contains(element)) return undefined
  for (; element && !element.contains(viewer); element = element.parentElement) {
    if (zIndexOf(element) > 0) layer = element
  }
  return layer
}

/** The app bars and drawers that hide the viewer's edges. A toast is too small for one, and a modal too central. */
export function barsOver(viewer: HTMLElement): Element[] {
  const { width, height } = viewer.getBoundingClientRect()
  if (!width || layerAt(viewer, width / 2, height / 2)) return []
  const layers = [
    layerAt(viewer, width / 2, EDGE_PX),
    layerAt(viewer, width / 2, height - EDGE_PX),
    layerAt(viewer, EDGE_PX, height / 2),
    layerAt(viewer, width - EDGE_PX, height / 2),
  ]
  return layers.filter((layer): layer is Element => {
    const box = layer?.getBoundingClientRect()
    return !!box && (box.width > width * 0.6 || box.height > height * 0.6)
  })
}

/** Raises the component to just above these, and so stays under a UI kit's menus. Returns the undoing of that. */
export function riseOver(bars: Element[], { style }: HTMLElement): () => void {
  const { zIndex } = style
  style.zIndex = String(Math.max(...bars.map(zIndexOf)) + 1)
  return () => {
    style.zIndex = zIndex
  }
}
