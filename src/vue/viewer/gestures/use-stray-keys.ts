import { onBeforeUnmount, onMounted, type Ref } from 'vue'
import { useVibe } from '../../context'
import { useOwnWindow } from '../surroundings/use-own-window'
import { useWindowListener } from '../surroundings/use-window-listener'

/** Counted here, since no query finds those in other shadow roots. */
let openViewerCount = 0

/** Tells whether a key that was pressed with the focus nowhere is for this viewer. */
export function useStrayKeys(viewer: Readonly<Ref<HTMLElement | null>>): (event: KeyboardEvent) => boolean {
  const { root } = useVibe()
  const { ownWindow } = useOwnWindow()
  /** Whether the user's last press or focus was in this viewer; unknown before the first. */
  let wasUsedLast: boolean | undefined

  /** The focus is nowhere when it is on the body, or on a modal around the component. */
  function isFromNowhere(event: Event): boolean {
    const origin = event.composedPath()[0] as Node
    return !origin.nodeType || origin === ownWindow!.document.body || origin.contains(root.value)
  }

  function isAloneOnStillPage(): boolean {
    const { document, innerHeight } = ownWindow!
    const scopes = [document, root.value!.getRootNode() as ParentNode]
    const components = scopes.flatMap((scope) => [...scope.querySelectorAll('.vibe')])
    const isAlone = openViewerCount < 2 && components.every((component) => component === root.value)
    return isAlone && document.documentElement.scrollHeight <= innerHeight
  }

  function noteUseOfViewer(): void {
    wasUsedLast = true
  }

  // The window hears of each first, and the viewer then corrects it. So a closed shadow root hides nothing.
  function noteUseOfPage(event: Event): void {
    if (event.type === 'pointerdown' || !isFromNowhere(event)) wasUsedLast = false
  }

  for (const name of ['pointerdown', 'focusin'] as const) {
    useWindowListener(name, noteUseOfPage, true)
    onMounted(() => viewer.value!.addEventListener(name, noteUseOfViewer, true))
  }
  onMounted(() => {
    openViewerCount++
    onBeforeUnmount(() => {
      openViewerCount--
    })
  })

  return (event) => isFromNowhere(event) && (wasUsedLast ?? isAloneOnStillPage())
}
