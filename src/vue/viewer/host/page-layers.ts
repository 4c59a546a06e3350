import { ancestorsOf, DIALOGS } from './ancestors'

/** The default of `--vibe-viewer-z-index`. Toasts and chat buttons that lie above this mean to. */
const HIGHEST_COVERED_Z_INDEX = 1000
/** A bar or a drawer runs along more of the window than this. */
const BAR_SHARE = 0.6

/** Something outside the component that is painted over it. */
export interface Layer {
  element: HTMLElement
  box: DOMRect
  /**
   * `content` scrolls with the page, and a `button` floats over it. A `bar` lies along a side of the window. A
   * `popup` is a dialog, a menu, a toast, or a place for those.
   */
  kind: 'content' | 'button' | 'bar' | 'popup'
  /** False for what the app may have opened, were it new: a drawer, say, or a menu that has yet to be placed. */
  isSurelyPage: boolean
}

/** The outermost elements that would be painted over `root` with a `z-index` of 1. */
export function layersOver(root: HTMLElement): Layer[] {
  const { body } = root.ownerDocument
  const ancestors = ancestorsOf(root)
  const layers: Layer[] = []
  /** Set past an ancestor that holds the component down, where anything positioned is painted over it. */
  let isPastCeiling = false

  function search(parent: Element, isInApp: boolean, isRaised = false): void {
    for (const element of childrenOf(parent)) {
      const style = getComputedStyle(element)
      if (ancestors.includes(element)) {
        search(element, true)
        isPastCeiling ||= holdsDown(style)
      } else if (element !== root && style.display !== 'none') {
        const isOver = isRaised || Number(style.zIndex) > 0 || (isPastCeiling && style.position !== 'static')
        if (isOver && !isWrapper(element)) layers.push(describe(element, style, isInApp))
        else search(element, isInApp, isOver)
      }
    }
  }
  search(body, false)
  return layers
}

function childrenOf(element: Element): HTMLElement[] {
  const assigned = (element as HTMLSlotElement).assignedElements?.()
  return [...(assigned?.length ? assigned : (element.shadowRoot ?? element).children)] as HTMLElement[]
}

/** It may hold a fixed bar, or be where the app teleports its menus to. */
const isWrapper = (element: HTMLElement) =>
  element.offsetHeight === 0 && !isFloating(element) && !element.matches(DIALOGS)

/** Whether it is a stacking context with no height of its own. */
function holdsDown({ zIndex, position, isolation, opacity }: CSSStyleDeclaration): boolean {
  if (zIndex !== 'auto') return Number(zIndex) < 1
  return /fixed|sticky/.test(position) || isolation === 'isolate' || opacity !== '1'
}

function describe(element: HTMLElement, style: CSSStyleDeclaration, isInApp: boolean): Layer {
  const { innerWidth, innerHeight } = element.ownerDocument.defaultView!
  const box = element.getBoundingClientRect()
  const floats = isFloating(element)
  const isTopBar = box.top <= 0 && box.width > box.height && box.width > innerWidth * BAR_SHARE
  const layerOf = (kind: Layer['kind']) => ({
    element,
    box,
    kind,
    isSurelyPage: isInApp && (!floats || isTopBar),
  })

  const isInWindow = box.right > 0 && box.bottom > 0 && box.left < innerWidth && box.top < innerHeight
  const isSolid = style.pointerEvents !== 'none' || style.backgroundColor !== 'rgba(0, 0, 0, 0)'
  const isSeen = isInWindow && isSolid && box.width * box.height > 0 && style.opacity !== '0'
  const isCentral =
    box.left < innerWidth / 2 &&
    box.right > innerWidth / 2 &&
    box.top < innerHeight / 2 &&
    box.bottom > innerHeight / 2
  const isLong = box.width > innerWidth * BAR_SHARE || box.height > innerHeight * BAR_SHARE
  const isDialog = element.matches(DIALOGS) || element.firstElementChild?.matches(DIALOGS)

  if (isDialog) return layerOf('popup')
  if (isSeen && isLong && !isCentral) return layerOf('bar')
  if (!floats) return layerOf('content')
  const isButton = isSeen && isInApp && !isCentral && !(Number(style.zIndex) > HIGHEST_COVERED_Z_INDEX)
  return layerOf(isButton ? 'button' : 'popup')
}

/** Whether it is placed against the window or the whole page, and not against some of the page's content. */
function isFloating(element: HTMLElement): boolean {
  const { position } = getComputedStyle(element)
  if (position !== 'absolute') return position === 'fixed'
  const parent = element.offsetParent as HTMLElement | null
  return !parent?.offsetHeight || parent === element.ownerDocument.body || isFloating(parent)
}
