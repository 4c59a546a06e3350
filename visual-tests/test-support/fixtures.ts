import { test as baseTest } from '@playwright/test'
import { startMediaServer, type MediaServer } from '../../media-server'
import { expect } from './expect'
import { serveHarness } from './harness-files'
import { PageLog } from './page-log'
import { SharedTab } from './shared-tab'
import { Touch } from './touch'
import { VibeDriver } from './vibe-driver'

interface Fixtures {
  /** The harness page's Content-Security-Policy. */
  csp: string | undefined
  /** For a test that measures a process, or leaves things in storage. */
  ownProcess: boolean
  tab: SharedTab
  server: MediaServer
  vibe: VibeDriver
  touch: Touch
  pageLog: PageLog
}

export const test = baseTest.extend<Fixtures, { workerServer: MediaServer; workerTab: SharedTab }>({
  csp: [undefined, { option: true }],
  ownProcess: [false, { option: true }],

  workerServer: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = await startMediaServer()
      await use(server)
      await server.close()
    },
    { scope: 'worker' },
  ],

  workerTab: [
    async ({ browser }, use) => {
      const tab = new SharedTab(browser)
      await use(tab)
      await tab.close()
    },
    { scope: 'worker' },
  ],

  baseURL: async ({ workerServer, csp }, use) => {
    workerServer.reset()
    serveHarness(workerServer, csp)
    await use(workerServer.origin)
    workerServer.dropConnections()
  },

  // Playwright reads a fixture's needs from its pattern, so each option has to be named there.
  tab: async (
    {
      workerTab,
      ownProcess,
      csp,
      baseURL,
      deviceScaleFactor,
      hasTouch,
      isMobile,
      contextOptions,
      viewport,
      colorScheme,
      reducedMotion,
    },
    use,
    { testId },
  ) => {
    const fixed = [ownProcess && testId, csp, baseURL, deviceScaleFactor, hasTouch, isMobile, contextOptions]
    await workerTab.take(JSON.stringify(fixed), { viewport, colorScheme, reducedMotion })
    await use(workerTab)
    await (ownProcess ? workerTab.close() : workerTab.giveBack())
  },

  page: ({ tab }, use) => use(tab.page),

  context: ({ page }, use) => use(page.context()),

  // A test that reads the log or changes replies must see every request, and leave none of its replies behind.
  server: async ({ workerServer, tab }, use) => {
    await tab.emptyCache()
    await use(workerServer)
    await tab.emptyCache()
  },

  vibe: ({ page }, use) => use(new VibeDriver(page)),

  touch: async ({ page, hasTouch }, use) => {
    if (!hasTouch) throw new Error('The touch fixture needs test.use({ hasTouch: true })')
    await use(new Touch(await page.context().newCDPSession(page)))
  },

  pageLog: [
    async ({ page }, use) => {
      const log = new PageLog(page)
      await use(log)
      expect(log.unexpected(), 'uncaught errors and Vue warnings').toEqual([])
    },
    { auto: true },
  ],
})
