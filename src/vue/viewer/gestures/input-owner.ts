const WIDGETS =
  'input,textarea,select,video[controls],audio[controls],dialog,[contenteditable]:not([contenteditable=false]),' +
  '[role=slider],[role=listbox],[role=combobox],[role=textbox],[role=menu],[role=radiogroup],[role=tablist]'

/** The element an event began on, even inside a shadow root. */
export const originOf = (event: Event) => event.composedPath()[0] as Element

/** Whether the event is in a control that has its own use for keys and drags. */
export const isInWidget = (event: Event) => !!originOf(event).closest?.(WIDGETS)

/** Whether the event is in something scrollable between its origin and `boundary`. */
export function isInScroller(event: Event, boundary: Element): boolean {
  const path = event.composedPath() as Element[]
  return path
    .slice(0, Math.max(path.indexOf(boundary), 0))
    .some(
      (element) =>
        (element.scrollHeight > element.clientHeight || element.scrollWidth > element.clientWidth) &&
        /auto|scroll/.test(getComputedStyle(element).overflow),
    )
}
