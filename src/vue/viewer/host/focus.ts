import { ancestorsOf, DIALOGS } from './ancestors'

const FOCUSABLE =
  'a[href],button,input,select,textarea,summary,iframe,video[controls],audio[controls],[tabindex]'
const FIELDS = 'input,textarea,select,[contenteditable]'

/** Gives the viewer or its stand-in the focus, unless the user is busy with something of the app's. */
export function takeFocus(element: HTMLElement, wasAskedFor: boolean): void {
  const { ownerDocument } = element
  const holder = ownerDocument.activeElement
  const dialog = holder?.closest<HTMLElement>(DIALOGS)
  if (dialog && !ancestorsOf(element).includes(dialog)) return
  // A frame that nobody has used would take the focus from the page around it.
  if (wasAskedFor || (ownerDocument.hasFocus() && !holder?.matches(FIELDS)))
    element.focus({ preventScroll: true })
}

/** Keeps the Tab key from the page that is covered. */
export function keepTabInside(event: KeyboardEvent): void {
  const element = event.currentTarget as HTMLElement
  const stops = [...element.querySelectorAll<HTMLElement>(FOCUSABLE)].filter(
    (stop) => stop.tabIndex >= 0 && stop.offsetWidth && !stop.matches(':disabled,[inert] *'),
  )
  if (event.shiftKey) stops.reverse()
  if (event.target !== stops.at(-1) && event.target !== element) return
  event.preventDefault()
  stops[0]?.focus()
}
