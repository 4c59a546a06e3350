import { test as baseTest } from '@playwright/test'
import { startMediaServer, type MediaServer } from '../../media-server'
import { expect } from './expect'
import { serveHarness } from './harness-files'
import type { MountOptions } from './page/harness'
import { PageLog } from './page-log'
import { SharedTab } from './shared-tab'
import { Touch } from './touch'
import { VibeDriver } from './vibe-driver'

/** Set by `npm run test:flake`, to have every reply late by a random time. */
const JITTER_SEED = Number(process.env.JITTER_SEED)
const JITTERS = !Number.isNaN(JITTER_SEED)

interface Fixtures {
  /** The harness page's Content-Security-Policy. */
  csp: string | undefined
  /** For a test that measures a process. */
  ownProcess: boolean
  /** Under the props of each `vibe.mount`. */
  defaultProps: MountOptions['props']
  tab: SharedTab
  server: MediaServer
  vibe: VibeDriver
  touch: Touch
  pageLog: PageLog
}

interface WorkerFixtures {
  workerServer: MediaServer
  /** A test that needs another context takes the second, so that the first outlives it. */
  workerTabs: { plain: SharedTab; special: SharedTab }
}

export const test = baseTest.extend<Fixtures, WorkerFixtures>({
  csp: [undefined, { option: true }],
  ownProcess: [false, { option: true }],
  defaultProps: [{}, { option: true }],

  workerServer: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = await startMediaServer()
      await use(server)
      await server.close()
    },
    { scope: 'worker' },
  ],

  workerTabs: [
    async ({ browser }, use) => {
      const tabs = { plain: new SharedTab(browser), special: new SharedTab(browser) }
      await use(tabs)
      for (const tab of Object.values(tabs)) await tab.close()
    },
    { scope: 'worker' },
  ],

  baseURL: async ({ workerServer, csp }, use, { repeatEachIndex }) => {
    workerServer.reset()
    serveHarness(workerServer, csp)
    if (JITTERS)
      workerServer.faults.add({ latencyMs: { min: 0, max: 200, seed: JITTER_SEED + repeatEachIndex } })
    await use(workerServer.origin)
    workerServer.dropConnections()
  },

  // Playwright reads a fixture's needs from its pattern, so each option has to be named there.
  tab: async (
    {
      workerTabs,
      ownProcess,
      csp,
      baseURL,
      deviceScaleFactor,
      hasTouch,
      isMobile,
      viewport,
      colorScheme,
      reducedMotion,
    },
    use,
    { testId },
  ) => {
    const isSpecial = ownProcess || hasTouch || isMobile || (deviceScaleFactor ?? 1) !== 1
    const tab = isSpecial ? workerTabs.special : workerTabs.plain
    const fixed = isSpecial && [ownProcess && testId, deviceScaleFactor, hasTouch, isMobile]
    await tab.take(JSON.stringify([baseURL, fixed]), { viewport, colorScheme, reducedMotion })
    // A policy is stored with the files that it came with.
    if (csp || JITTERS) await tab.emptyCache()
    await use(tab)
    if (csp) await tab.emptyCache()
    await (ownProcess ? tab.close() : tab.giveBack())
  },

  page: ({ tab }, use) => use(tab.page),

  context: ({ page }, use) => use(page.context()),

  // A test that reads the log or changes replies must see every request, and leave none of its replies behind.
  server: async ({ workerServer, tab }, use) => {
    await tab.emptyCache()
    // The last page's requests can arrive after the reset. By now the browser has sent or cancelled them.
    workerServer.requests.length = 0
    await use(workerServer)
    await tab.emptyCache()
  },

  vibe: ({ page, defaultProps }, use) => use(new VibeDriver(page, defaultProps)),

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
