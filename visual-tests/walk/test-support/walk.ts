import { seededRandom } from '../../../media-server/shared/random'
import { look, startApp } from './app'
import { checkPictures, checkPlace, checkState } from './rules'

export const LAYOUTS = ['masonry', 'rows', 'square']
export const COLUMN_WIDTHS = [60, 90, 130, 200, 300]
export const WINDOWS = [
  { width: 1030, height: 440 },
  { width: 390, height: 700 },
  { width: 700, height: 390 },
]
const HOSTS = {
  self: { html: '<div id="app"></div>' },
  window: { html: '<p style="height: 60px; margin: 0"></p><div id="app" style="height: auto"></div>' },
  ancestor: {
    html: '<div id="host" style="height: 100%; overflow: auto"><div id="app" style="height: auto"></div></div>',
  },
}
/** So many steps begin before the last has settled. */
const HASTY_SHARE = 0.15

/**
 * One seeded visit. An action is `{ weight?, when?(seen, walk), run(walk) }`, and `run` returns what is to hold after
 * it, besides the rules that always do: see `checkPlace`.
 */
export class Walk {
  log = []
  /** What `look` saw after the last step. */
  seen
  /** The source, scroll host and first props. */
  setup
  /** False in a step that begins before the last has settled. */
  isSettled = true

  constructor(seed, page, vibe, server) {
    Object.assign(this, { page, vibe, server, random: seededRandom(seed) })
  }

  /** A whole number from `least` to `most`. */
  between(least, most) {
    return least + Math.floor(this.random() * (most - least + 1))
  }

  pick(values) {
    return values[this.between(0, values.length - 1)]
  }

  /** Adds to the line that describes this step, and returns the value. */
  note(value) {
    this.log[this.log.length - 1] += ` ${JSON.stringify(value)}`
    return value
  }

  /** Calls a method of the app in the page. */
  app(method, ...args) {
    this.note(args)
    return this.page.evaluate(([method, args]) => window.app[method](...args), [method, args])
  }

  async start() {
    const host = this.pick(Object.keys(HOSTS))
    const viewport = this.pick(WINDOWS)
    this.setup = {
      source: this.pick(['items', 'resolve', 'sections']),
      host,
      counts: Array.from({ length: this.between(4, 16) }, () => this.pick([1, 2, 4, 15, 40, 80])),
      startShare: this.pick([0, 0, 0.5]),
      props: {
        layout: this.pick(LAYOUTS),
        columnWidth: this.pick(COLUMN_WIDTHS),
        canvasBackend: this.pick(['2d', '2d', '2d', '2d', 'webgl']),
        mobileSurface: this.pick(['list', 'list', 'list', 'fullscreen']),
        sheetUrl: this.pick([undefined, '/sheets']),
        scrubber: this.pick([false, true]),
        scrollTarget: host === 'self' ? 'self' : 'window',
      },
    }
    const reducedMotion = this.pick(['reduce', 'reduce', 'no-preference'])
    this.log.push(JSON.stringify({ ...this.setup, viewport, reducedMotion }))
    await this.page.setViewportSize(viewport)
    await this.page.emulateMedia({ reducedMotion })
    await this.vibe.open()
    await this.page.evaluate(startApp, { ...this.setup, ...HOSTS[host] })
    await this.#check({})
  }

  async step(actions) {
    const possible = Object.entries(actions).filter(([, { when }]) => when?.(this.seen, this) ?? true)
    const [name, action] = this.pick(possible.flatMap((entry) => Array(entry[1].weight ?? 1).fill(entry)))
    this.log.push(`${this.log.length}. ${name}`)
    const expected = (await action.run(this)) ?? {}
    // What a hasty step began with was still moving, so only where it was sent is known.
    const known = this.isSettled ? expected : { reaches: expected.reaches }
    this.isSettled = this.random() >= HASTY_SHARE
    if (this.isSettled) return this.#check(known)
    this.note('in haste')
    this.seen = await this.page.evaluate(look, { settles: false })
  }

  async #check(expected) {
    const before = this.seen
    this.seen = await this.page.evaluate(look, { settles: true })
    const { mode, active, tiles } = this.seen
    this.log[this.log.length - 1] +=
      ` → ${mode}, at ${active.id ?? active.index}, tiles ${tiles[0]?.index}–${tiles.at(-1)?.index}`
    checkState(this.seen, this.setup)
    checkPlace(before, this.seen, expected)
    await checkPictures(this.page, this.seen)
  }
}
