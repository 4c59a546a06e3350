import type { Ref } from 'vue'

/** Marks the wrappers that only arrange things and show nothing themselves, so that clicks go through them. */
function markClear(parent: Element) {
  for (const child of parent.children) {
    const { backgroundColor, backgroundImage, cursor } = getComputedStyle(child)
    const isClear =
      child.localName === 'div' &&
      (child.childElementCount > 0 || !child.textContent) &&
      backgroundColor === 'rgba(0, 0, 0, 0)' &&
      backgroundImage === 'none' &&
      cursor !== 'pointer'
    if (child.toggleAttribute('data-vibe-clear', isClear)) markClear(child)
  }
}

/** Keeps `heightPx` at the room that the app's footer needs. Returns a function that ends that. */
export function watchFooter(footer: HTMLElement, heightPx: Ref<number>): () => void {
  const Observer = footer.ownerDocument.defaultView?.ResizeObserver
  // jsdom has none, and no sizes either.
  if (!Observer) return () => {}
  const observer = new Observer(([entry]) => {
    markClear(footer)
    // A hidden grid keeps its room, and a slot that renders nothing needs none.
    if (footer.offsetWidth > 0) heightPx.value = entry!.contentRect.height > 0 ? footer.offsetHeight : 0
  })
  observer.observe(footer)
  footer.addEventListener('pointerover', () => markClear(footer))
  return () => {
    observer.disconnect()
    heightPx.value = 0
  }
}
