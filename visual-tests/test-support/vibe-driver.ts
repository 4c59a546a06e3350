import type { Page } from '@playwright/test'
import type { VibeHandle } from '../../src/vue/types'
import { expect } from './expect'
import { HARNESS_PATH } from './harness-files'
import type { MountOptions } from './page/harness'
import type { FeedScript } from './page/scripted-feed'
import type { TimelineScript } from './page/scripted-timeline'
import { colorAt, readPixels } from './pixels'
import { findWrongSwatches, showsStandIns, type SwatchCheckOptions } from './swatch-check'

type Method = Exclude<keyof VibeHandle, 'status'>

/** Playwright takes long over each value that it sends, so a list longer than this goes as JSON. */
const MOST_ITEMS_AS_VALUES = 100

/** Drives the component in the harness page. It avoids locators, whose script each document has to load anew. */
export class VibeDriver {
  readonly page: Page
  readonly #defaultProps: MountOptions['props']

  constructor(page: Page, defaultProps: MountOptions['props'] = {}) {
    this.page = page
    this.#defaultProps = defaultProps
  }

  get root() {
    return this.page.locator('[data-surface-mode]')
  }

  get scroller() {
    return this.page.locator('[data-vibe-scroller]')
  }

  /** Loads the harness page unless it is there already. `mount` does this itself. */
  async open() {
    if (!this.page.url().includes(HARNESS_PATH)) await this.page.goto(`${HARNESS_PATH}index.html`)
  }

  async mount(options: MountOptions = {}) {
    await this.open()
    const props = { ...this.#defaultProps, ...options.props }
    const json = options.items?.length > MOST_ITEMS_AS_VALUES ? JSON.stringify(options.items) : undefined
    await this.page.evaluate(
      ({ options, json }) => harness.mount(json ? { ...options, items: JSON.parse(json) } : options),
      { options: { ...options, props, ...(json && { items: undefined }) }, json },
    )
    await this.awaitViewer()
  }

  /** The viewer's code loads lazily, and keys pressed before it is there would be lost. */
  private async awaitViewer() {
    const loading =
      '[data-surface-mode="fullscreen"]:not(:has(.vibe-viewer, .vibe-viewer-missing[role=alert]))'
    const isLoading = () => this.page.evaluate((loading) => !!harness.parent.querySelector(loading), loading)
    await expect.poll(isLoading, { message: 'the viewer has loaded', intervals: [20, 50, 100] }).toBe(false)
  }

  /** Some layouts load lazily, and there is nothing to scroll or to aim at before that. */
  private async awaitLayout() {
    const isLaid = () => harness.handle.status.itemCount === 0 || harness.handle.getTileRect(0) !== null
    await expect.poll(() => this.page.evaluate(isLaid), { message: 'the grid has a layout' }).toBe(true)
  }

  unmount() {
    return this.page.evaluate(() => harness.unmount())
  }

  async setProps(props: MountOptions['props']) {
    await this.page.evaluate((props) => {
      Object.assign(harness.props, props)
      return harness.Vue.nextTick()
    }, props)
    await this.awaitViewer()
  }

  /** Calls a method of the handle, and waits for its result. */
  call<Name extends Method>(method: Name, ...args: Parameters<VibeHandle[Name]>) {
    return this.page.evaluate(
      ({ method, args }) => Reflect.apply(harness.handle[method], harness.handle, args),
      {
        method: method as Method,
        args: args as unknown[],
      },
    ) as Promise<Awaited<ReturnType<VibeHandle[Name]>>>
  }

  status() {
    return this.page.evaluate(() => ({ ...harness.handle.status }))
  }

  stats() {
    return this.call('getRenderStats')
  }

  idle() {
    return this.call('whenIdle')
  }

  /** The payloads of one event so far. A DOM event in a payload is reduced to its type. */
  events(name: string) {
    return this.page.evaluate((name) => {
      const payloads = harness.events.filter((event) => event.name === name).map((event) => event.payload)
      return JSON.parse(
        JSON.stringify(payloads, (_, value) => (value instanceof Event ? { type: value.type } : value)),
      )
    }, name)
  }

  feedCalls() {
    return this.page.evaluate(() => harness.feed.calls)
  }

  scriptFeed(changes: FeedScript) {
    return this.page.evaluate((changes) => void Object.assign(harness.feed.script, changes), changes)
  }

  releaseFeed(options?: { keepHolding?: boolean }) {
    return this.page.evaluate((options) => harness.feed.release(options), options)
  }

  sectionCalls() {
    return this.page.evaluate(() => harness.timeline.calls)
  }

  scriptTimeline(changes: Partial<TimelineScript>) {
    return this.page.evaluate((changes) => void Object.assign(harness.timeline.script, changes), changes)
  }

  releaseSections(options?: { keepHolding?: boolean }) {
    return this.page.evaluate((options) => harness.timeline.release(options), options)
  }

  /** Sets the scroller's position, and waits until its scroll event has been handled. */
  async scrollTo(top: number) {
    await this.awaitLayout()
    return this.page.evaluate(async (top) => {
      harness.parent.querySelector('[data-vibe-scroller]').scrollTop = top
      await new Promise(requestAnimationFrame)
    }, top)
  }

  /** A point in a tile, in client coordinates: by default its centre. */
  async tilePoint(index: number, shareX = 0.5, shareY = 0.5) {
    await this.awaitLayout()
    const rect = await this.call('getTileRect', index)
    if (!rect) throw new Error(`There is no tile ${index}`)
    return { x: rect.x + rect.width * shareX, y: rect.y + rect.height * shareY }
  }

  async clickTile(index: number, options?: Parameters<Page['mouse']['click']>[2]) {
    const { x, y } = await this.tilePoint(index)
    await this.page.mouse.click(x, y, options)
    await this.awaitViewer()
  }

  pixels() {
    return readPixels(this.page)
  }

  colorAt(x: number, y: number) {
    return colorAt(this.page, x, y)
  }

  async tileColor(index: number, shareX?: number, shareY?: number) {
    const { x, y } = await this.tilePoint(index, shareX, shareY)
    return this.colorAt(x, y)
  }

  /** What is wrong in one screenshot taken now; empty when every tile in view shows its own swatch. */
  wrongSwatches(options?: SwatchCheckOptions) {
    return findWrongSwatches(this.page, options)
  }

  /** Waits until every tile in view shows its own swatch: on the canvas, unless the renderer is `dom` or `standIns` may. */
  expectSwatches({ standIns = false, ...options }: SwatchCheckOptions & { standIns?: boolean } = {}) {
    const wrong = async () =>
      !standIns && (await showsStandIns(this.page))
        ? ['elements stand in for the canvas']
        : this.wrongSwatches(options)
    return expect.poll(wrong).toEqual([])
  }
}
