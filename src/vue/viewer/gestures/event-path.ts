const PLAYERS = 'video[controls],audio[controls]'
const WIDGETS =
  'input,textarea,select,dialog,[contenteditable]:not([contenteditable=false]),' +
  '[role=slider],[role=listbox],[role=combobox],[role=textbox],[role=menu],[role=radiogroup],[role=tablist]'

/**
 * The elements that an event has come through on its way to the current listener, innermost first. What the
 * app has put around the component is never among them.
 */
export function pathOf(event: Event): Element[] {
  const path = event.composedPath() as Element[]
  return path.slice(0, path.indexOf(event.currentTarget as Element)).filter((node) => !!node.matches)
}

export const isIn = (path: Element[], selector: string) => path.some((element) => element.matches(selector))

/** Whether the path leads into a control that has its own use for keys and drags. */
export const isInWidget = (path: Element[]) => isIn(path, WIDGETS)

/** Whether the path leads into video or audio with the browser's controls. */
export const isInPlayer = (path: Element[]) => isIn(path, PLAYERS)

export function isInScroller(path: Element[]): boolean {
  return path.some(
    (element) =>
      (element.scrollHeight > element.clientHeight || element.scrollWidth > element.clientWidth) &&
      /auto|scroll/.test(getComputedStyle(element).overflow),
  )
}
