import type { Browser, BrowserContext, CDPSession, Page } from '@playwright/test'

/** What these do outlasts a document, so a context that has had one of them called is not used again. */
const LASTING = {
  page: ['addInitScript', 'route', 'exposeFunction', 'pdf'],
  context: ['addInitScript', 'route', 'addCookies', 'setOffline', 'grantPermissions'],
  clock: ['install'],
}
const PAGE_EVENTS = ['console', 'pageerror', 'request', 'worker']

/**
 * One tab that tests take turns in, each with a new document. A new process, which has to fetch and compile
 * every script again, costs as much as a short test. So does most of Playwright's own `reuseContext`.
 */
export class SharedTab {
  page: Page
  #context: BrowserContext | undefined
  #devtools: CDPSession
  #fixedOptions = ''
  #isSpoilt = false
  readonly #browser: Browser

  constructor(browser: Browser) {
    this.#browser = browser
  }

  /** `fixedOptions` stands for those of the test's options that only a new context can change. */
  async take(fixedOptions: string, { viewport, colorScheme, reducedMotion }) {
    if (fixedOptions !== this.#fixedOptions) await this.close()
    this.#fixedOptions = fixedOptions
    if (!this.#context) return this.#open()
    await this.page.setViewportSize(viewport)
    await this.page.emulateMedia({ colorScheme, reducedMotion, media: null, forcedColors: 'none' })
    await this.page.mouse.move(-1, -1)
  }

  async giveBack() {
    if (this.#isSpoilt || this.#context.pages().length > 1 || this.page.isClosed()) return this.close()
    for (const event of PAGE_EVENTS) this.page.removeAllListeners(event)
    await this.page.goto('about:blank')
  }

  async emptyCache() {
    if (this.#context && !this.page.isClosed()) await this.#devtools.send('Network.clearBrowserCache')
  }

  async close() {
    await this.#context?.close()
    this.#context = undefined
  }

  /** Playwright gives a new context the options of the test that is running. */
  async #open() {
    const context = await this.#browser.newContext()
    this.#context = context
    this.page = await context.newPage()
    this.#devtools = await context.newCDPSession(this.page)
    this.#isSpoilt = false
    for (const [name, owner] of Object.entries({ page: this.page, context, clock: context.clock }))
      for (const method of LASTING[name]) this.#spoilOn(owner, method)
  }

  #spoilOn(owner: object, method: string) {
    const original = owner[method].bind(owner)
    owner[method] = (...args) => {
      this.#isSpoilt = true
      return original(...args)
    }
  }
}
