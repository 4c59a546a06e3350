import type { Browser, BrowserContext, CDPSession, Disposable, Page } from '@playwright/test'

/** What these do outlasts a document, so a context that has had one of them called is not used again. */
const LASTING = {
  page: ['route', 'exposeFunction', 'pdf'],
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
  /** Keys and buttons that are down. Playwright keeps them so from one document to the next. */
  readonly #held = new Set<string>()
  readonly #initScripts: Promise<Disposable>[] = []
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
    const isChanged = this.#isSpoilt || this.#held.size > 0
    if (isChanged || this.#context.pages().length > 1 || this.page.isClosed()) return this.close()
    for (const event of PAGE_EVENTS) this.page.removeAllListeners(event)
    for (const script of this.#initScripts.splice(0)) await (await script).dispose()
    // Leaving would fail a sheet on its way, and its tiles' own requests could reach the next test's log.
    await this.page.evaluate(() => window.harness?.unmount()).catch(() => {})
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
    this.#held.clear()
    this.#initScripts.length = 0
    this.#watch(context, this.page)
  }

  #watch(context: BrowserContext, page: Page) {
    const spoil = () => {
      this.#isSpoilt = true
    }
    for (const [name, owner] of Object.entries({ page, context, clock: context.clock }))
      for (const method of LASTING[name]) listen(owner, method, spoil)
    listen(page, 'addInitScript', (_, script) => this.#initScripts.push(script))
    listen(page.keyboard, 'down', ([key]) => this.#held.add(key))
    listen(page.keyboard, 'up', ([key]) => this.#held.delete(key))
    listen(page.mouse, 'down', () => this.#held.add('mouse'))
    listen(page.mouse, 'up', () => this.#held.delete('mouse'))
    listen(context, 'newCDPSession', async (_, opening) => {
      listen(await opening, 'send', ([command]) => command.startsWith('Emulation.') && spoil())
    })
  }
}

function listen(owner: object, method: string, onCall: (args, result) => unknown) {
  const original = owner[method].bind(owner)
  owner[method] = (...args) => {
    const result = original(...args)
    onCall(args, result)
    return result
  }
}
