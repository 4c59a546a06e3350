import { onBeforeUnmount, onMounted, type Ref } from 'vue'
import { useVibe } from '../../context'
import { ancestorsOf } from '../host/ancestors'
import { useOwnWindow } from '../surroundings/use-own-window'
import { useWindowListener } from '../surroundings/use-window-listener'

/** Counted here, since no query finds those in other shadow roots. */
let openViewerCount = 0
/** The component whose viewer had the user's last press or focus. */
let usedLast: WeakRef<Element> | undefined

function isShown(element: Element): boolean {
  const { display, visibility } = getComputedStyle(element)
  // The host of a closed shadow root stands for what is in it, and may have no box of its own.
  return display === 'contents' || (element.getClientRects().length > 0 && visibility === 'visible')
}

/**
 * Tells whether a key that was pressed with the focus nowhere is for this viewer. One that shares the window leaves
 * the keys that scroll to a user who is reading the page.
 */
export function useStrayKeys(
  viewer: Readonly<Ref<HTMLElement | null>>,
  fillsWindow: Readonly<Ref<boolean>>,
): (event: KeyboardEvent) => boolean {
  const { root } = useVibe()
  const { ownWindow, isSimulated } = useOwnWindow()
  /** What the user has pressed outside the viewer since using it. If that has gone, it was a menu or a dialog. */
  let pressed: Element | undefined

  /** The focus is nowhere when it is on the body, or on a modal around the component. */
  function isFromNowhere(event: Event): boolean {
    const origin = event.composedPath()[0] as HTMLElement
    if (!origin.nodeType || origin === ownWindow!.document.body) return true
    // What a dialog has just hidden keeps the focus until the next frame.
    const isHidden = !isSimulated && origin.nodeType === Node.ELEMENT_NODE && !isShown(origin)
    return isHidden || ancestorsOf(root.value!).includes(origin)
  }

  function isUnderModal(): boolean {
    if (isSimulated) return false
    const { x, y, width, height } = viewer.value!.getBoundingClientRect()
    const topmost = (root.value!.getRootNode() as Document).elementFromPoint(x + width / 2, y + height / 2)
    return topmost !== null && !root.value!.contains(topmost)
  }

  function isAloneOnStillPage(): boolean {
    const { document, innerHeight } = ownWindow!
    const scopes = [document, root.value!.getRootNode() as ParentNode]
    const components = scopes.flatMap((scope) => [...scope.querySelectorAll('.vibe')])
    const isAlone = openViewerCount < 2 && components.every((component) => component === root.value)
    return isAlone && document.documentElement.scrollHeight <= innerHeight
  }

  function hasAttention(): boolean {
    if (pressed && isShown(pressed)) return false
    return usedLast?.deref() === root.value || isAloneOnStillPage()
  }

  function noteUse(): void {
    usedLast = new WeakRef(root.value!)
    pressed = undefined
  }

  // The window hears of a press first, and the viewer then corrects it. So a closed shadow root hides nothing.
  useWindowListener(
    'pointerdown',
    (event) => {
      pressed = event.composedPath().find((target) => (target as Element).matches) as Element | undefined
    },
    true,
  )
  onMounted(() => {
    for (const name of ['pointerdown', 'focusin']) viewer.value!.addEventListener(name, noteUse, true)
    openViewerCount++
    onBeforeUnmount(() => {
      openViewerCount--
    })
  })

  return (event) => isFromNowhere(event) && (fillsWindow.value || hasAttention()) && !isUnderModal()
}
