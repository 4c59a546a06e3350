export const DIALOGS = 'dialog[open],[role=dialog],[role=alertdialog]'

/** An element's ancestors as they are laid out, through slots and shadow roots, innermost first. */
export function ancestorsOf(element: Element): HTMLElement[] {
  const parent =
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host
  return parent ? [parent as HTMLElement, ...ancestorsOf(parent)] : []
}
