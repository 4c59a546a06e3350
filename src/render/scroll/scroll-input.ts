/** A wheel's momentum goes on for about this long after its last event. */
const INPUT_MEMORY_MS = 500

/** Listens to whatever scrolls, and knows whether a wheel or a finger is behind the scrolling. */
export class ScrollInput {
  isTouched = false
  #steeredAtMs = -Infinity
  #target?: EventTarget
  #listening?: AbortController
  #touching?: AbortController
  readonly #onScroll: () => void
  readonly #onInput: () => void

  constructor(onScroll: () => void, onInput: () => void) {
    this.#onScroll = onScroll
    this.#onInput = onInput
  }

  /** False while the scrollbar is dragged. */
  get isSteered(): boolean {
    return this.isTouched || performance.now() - this.#steeredAtMs < INPUT_MEMORY_MS
  }

  noteSteering(): void {
    this.#steeredAtMs = performance.now()
  }

  /** Returns whether that is another target than before. */
  listenOn(target: EventTarget): boolean {
    if (target === this.#target) return false
    this.destroy()
    this.#target = target
    this.#listening = new AbortController()
    const options = { passive: true, signal: this.#listening.signal }
    const steer = (event: Event) => {
      this.noteSteering()
      this.isTouched = (event as TouchEvent).touches?.length > 0
      if (!this.isTouched) this.#touching?.abort()
      this.#onInput()
    }
    const touch = (event: Event) => {
      if (!this.isTouched) this.#touching = new AbortController()
      steer(event)
      // A touch ends on the element where it began, even one that has left the page since.
      for (const type of ['touchend', 'touchcancel'])
        event
          .composedPath()[0]!
          .addEventListener(type, steer, { passive: true, signal: this.#touching!.signal })
    }
    const press = () => {
      this.#steeredAtMs = -Infinity
      this.#onInput()
    }
    target.addEventListener('scroll', this.#onScroll, options)
    target.addEventListener('pointerdown', press, options)
    target.addEventListener('wheel', steer, options)
    target.addEventListener('touchstart', touch, options)
    return true
  }

  destroy(): void {
    this.#listening?.abort()
    this.#touching?.abort()
    this.isTouched = false
  }
}
