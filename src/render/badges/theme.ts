import { Typeface } from './typeface'

/** How badges look. Another object stands for another look. */
export interface Theme {
  background: string
  color: string
  rtl: boolean
  typeface: Typeface
}

/** Follows what the canvas cannot inherit, through a hidden element that is styled as a badge. */
export class ThemeWatch {
  theme: Theme
  readonly #probe: HTMLElement
  readonly #onChange: () => void
  #readAs = ''

  constructor(parent: HTMLElement, onChange: () => void, signal: AbortSignal) {
    const owner = parent.ownerDocument
    this.#probe = Object.assign(owner.createElement('span'), { className: 'vibe-badge vibe-badge-probe' })
    parent.append(this.#probe)
    this.#onChange = onChange
    this.theme = this.#read()!

    // Its size tells of another font family, and of a face that a script has loaded and then added.
    const observer = new owner.defaultView!.ResizeObserver(() => this.review())
    observer.observe(this.#probe)
    this.#probe.addEventListener('transitionend', (event) => {
      event.stopPropagation()
      this.review()
    })
    // A face for another script leaves the probe as it is.
    owner.fonts.addEventListener('loadingdone', () => this.#renew(), { signal })
    signal.addEventListener('abort', () => {
      observer.disconnect()
      this.#probe.remove()
    })
  }

  get isLoadingFont(): boolean {
    return this.#probe.ownerDocument.fonts.status === 'loading'
  }

  review(): void {
    const theme = this.#read()
    if (!theme) return
    this.theme = theme
    this.#onChange()
  }

  #renew(): void {
    this.#readAs = ''
    this.review()
  }

  /** Undefined when nothing has changed. */
  #read(): Theme | undefined {
    const probe = this.#probe
    const { backgroundColor, color, direction, fontWeight, fontSize, fontFamily, width } =
      getComputedStyle(probe)
    const font = `${fontWeight} ${fontSize} ${fontFamily}`
    const readAs = [backgroundColor, color, direction, font, width].join()
    if (readAs === this.#readAs) return undefined
    this.#readAs = readAs
    const typeface = new Typeface(font, parseFloat(fontSize) || 0, probe.ownerDocument)
    return { background: backgroundColor, color, rtl: direction === 'rtl', typeface }
  }
}
