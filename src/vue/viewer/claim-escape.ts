/** Keeps an Escape that the viewer uses from a `<dialog>` or a UI kit's modal around it. */
export function claimEscape(event: KeyboardEvent): void {
  event.preventDefault()
  // Few modals look at `defaultPrevented`, and some act on the key's release.
  event.stopPropagation()
  event.view?.addEventListener('keyup', (release) => release.stopPropagation(), { capture: true, once: true })
}
