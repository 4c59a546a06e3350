/** Keeps a page from scrolling, and returns the undoing of that. */
export function lockPageScroll({ documentElement: html, body }: Document): () => void {
  // The viewport takes its overflow from the body unless the root has its own.
  const owner = getComputedStyle(html).overflow === 'visible' ? body : html
  // A modal has locked it. Putting that state back after the modal has gone would lock the page for good.
  if (getComputedStyle(owner).overflowY === 'hidden') return () => {}

  const { overflowX, overflowY } = owner.style
  const { paddingRight } = html.style
  // Standing in for the scrollbar keeps the page, and so the tiles, from reflowing.
  const widthPx = html.offsetWidth
  const paddingPx = parseFloat(getComputedStyle(html).paddingRight)
  owner.style.overflow = 'hidden'
  html.style.paddingRight = `${paddingPx + html.offsetWidth - widthPx}px`
  return () => {
    Object.assign(owner.style, { overflowX, overflowY })
    html.style.paddingRight = paddingRight
  }
}
