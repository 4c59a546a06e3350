import { bisect } from '../../feed/bisect'
import { contextOf, createCanvas } from '../pictures/bitmap'
import type { Lettering } from './arrange'

const MOST_WIDTHS = 4096
/** Fewer letters than this before an ellipsis say nothing. */
const LEAST_LETTERS = 3

// Firefox before 125 has none, and may cut a joined emoji in two.
// eslint-disable-next-line compat/compat
const segmenter = Intl.Segmenter && new Intl.Segmenter()

function lettersOf(text: string): string[] {
  return segmenter ? Array.from(segmenter.segment(text), ({ segment }) => segment) : [...text]
}

/** Measures text in one font. Make another when a web font has come. */
export class Typeface implements Lettering {
  readonly fontPx: number
  readonly #font: string
  readonly #context: CanvasRenderingContext2D
  readonly #widths = new Map<string, number>()
  readonly #ascentPx: number
  readonly #descentPx: number

  constructor(font: string, fontPx: number, owner: Document) {
    this.#font = font
    this.fontPx = fontPx
    this.#context = contextOf(createCanvas({ width: 1, height: 1 }, owner))
    this.applyTo(this.#context)
    const metrics = this.#context.measureText('0')
    this.#ascentPx = metrics.fontBoundingBoxAscent
    this.#descentPx = metrics.fontBoundingBoxDescent
  }

  applyTo(context: CanvasRenderingContext2D): void {
    context.font = this.#font
    // Hinted letters would have another width at each pixel ratio.
    context.textRendering = 'geometricPrecision'
  }

  /** Where CSS puts the baseline in a line of that height. */
  baselineIn(heightPx: number): number {
    return this.#ascentPx + Math.floor((heightPx - this.#ascentPx - this.#descentPx) / 2)
  }

  widthOf(text: string): number {
    if (this.#widths.size >= MOST_WIDTHS) this.#widths.clear()
    const widthPx = this.#widths.get(text) ?? Math.ceil(this.#context.measureText(text).width)
    this.#widths.set(text, widthPx)
    return widthPx
  }

  shorten(text: string, mostPx: number): string {
    if (this.widthOf(text) <= mostPx) return text
    const letters = lettersOf(text)
    const cutAt = (count: number) => `${letters.slice(0, count).join('').trimEnd()}…`
    const tooMany = bisect(letters.length, (count) => this.widthOf(cutAt(count)) > mostPx)
    return tooMany > LEAST_LETTERS ? cutAt(tooMany - 1) : ''
  }
}
