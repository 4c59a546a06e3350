import { ancestorsOf } from './ancestors'
import { overrideStyle } from './override-style'

/** With any of these, an ancestor takes the window's place for what is fixed inside it, or clips that. */
const TRAPS = [
  ...['transform', 'translate', 'rotate', 'scale', 'transform-style', 'perspective', 'will-change'],
  ...[
    'filter',
    'backdrop-filter',
    '-webkit-backdrop-filter',
    'contain',
    'content-visibility',
    'clip-path',
    'mask-image',
  ],
]
/** These trap only in some browsers, and the page may miss them. */
const DOUBTFUL_TRAPS = ['container-type', 'animation-name']
const HARMLESS_VALUES = ['', 'none', 'auto', 'flat', 'visible', 'normal']

/**
 * Lets what is fixed inside `root` cover the window, until `signal`. The browser's top layer would do that too,
 * but it lies above the app's menus.
 */
export function freeAncestors(root: HTMLElement, signal: AbortSignal): void {
  // A filter on <html>, as dark modes have, traps nothing.
  const outermostFirst = [root, ...ancestorsOf(root).slice(0, -1)].reverse()
  for (const traps of [TRAPS, DOUBTFUL_TRAPS]) {
    for (const ancestor of outermostFirst) free(ancestor, traps, signal)
    if (!isTrapped(root)) return
  }
}

function free(ancestor: HTMLElement, traps: string[], signal: AbortSignal): void {
  const style = getComputedStyle(ancestor)
  const found = traps.filter((name) => !HARMLESS_VALUES.includes(style.getPropertyValue(name)))
  if (found.length === 0) return

  const overrides = Object.fromEntries(found.map((name) => [name, 'initial']))
  const containedSize = /(inline-)?size/.exec(style.contain.replace('strict', 'size'))
  if (containedSize) overrides.contain = containedSize[0]
  // What is placed absolutely in it stays in its place.
  if (style.position === 'static') overrides.position = 'relative'
  const before = ancestor.getBoundingClientRect()
  overrideStyle(ancestor, overrides, signal)

  // A dialog that a transform centres shows while the viewer fades in and out, so margins keep it there.
  const after = ancestor.getBoundingClientRect()
  const x = before.x - after.x
  const y = before.y - after.y
  if (!x && !y) return
  const margins = Object.entries({ left: x, right: -x, top: y, bottom: -y }).map(([side, px]) => {
    const name = `margin-${side}`
    return [name, `${parseFloat(style.getPropertyValue(name)) + px}px`]
  })
  overrideStyle(ancestor, Object.fromEntries(margins), signal)
}

function isTrapped(root: HTMLElement): boolean {
  const probe = root.appendChild(root.ownerDocument.createElement('div'))
  probe.style.cssText = 'position: fixed; inset: 0'
  const { y, height } = probe.getBoundingClientRect()
  probe.remove()
  return y !== 0 || Math.abs(height - root.ownerDocument.defaultView!.innerHeight) > 1
}
