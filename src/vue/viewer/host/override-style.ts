/** Holds styles on one of the app's elements, also through its renders, until `signal` gives the app's back. */
export function overrideStyle(
  element: HTMLElement,
  styles: Record<string, string>,
  signal: AbortSignal,
): void {
  const { style } = element
  // A transition would play the change, and its undoing. It is the last to be given back.
  const overrides = Object.entries({ ...styles, 'transition-property': 'none' })
  const appValues = new Map<string, [value: string, priority: string]>()

  function hold(): void {
    for (const [name, value] of overrides) {
      const priority = style.getPropertyPriority(name)
      if (priority && appValues.has(name)) continue
      appValues.set(name, [style.getPropertyValue(name), priority])
      style.setProperty(name, value, 'important')
    }
    observer.takeRecords()
  }

  const observer = new MutationObserver(hold)
  observer.observe(element, { attributeFilter: ['style'] })
  hold()
  signal.addEventListener('abort', () => {
    hold()
    observer.disconnect()
    for (const [name, [value, priority]] of appValues) {
      // Has the browser take in the values so far.
      void getComputedStyle(element).display
      style.setProperty(name, value, priority)
    }
  })
}
