import { test as baseTest } from '@playwright/test'
import { startMediaServer, type MediaServer } from '../../media-server'
import { expect } from './expect'
import { serveHarness } from './harness-files'
import { PageLog } from './page-log'
import { Touch } from './touch'
import { VibeDriver } from './vibe-driver'

interface Fixtures {
  /** The harness page's Content-Security-Policy. */
  csp: string | undefined
  server: MediaServer
  vibe: VibeDriver
  touch: Touch
  pageLog: PageLog
}

export const test = baseTest.extend<Fixtures, { workerServer: MediaServer }>({
  csp: [undefined, { option: true }],

  workerServer: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = await startMediaServer()
      await use(server)
      await server.close()
    },
    { scope: 'worker' },
  ],

  server: async ({ workerServer, csp }, use) => {
    workerServer.reset()
    serveHarness(workerServer, csp)
    await use(workerServer)
    workerServer.dropConnections()
  },

  // A fake clock does not always leave a reused context cleanly, so a context that had one is closed.
  context: async ({ context }, use) => {
    const install = context.clock.install.bind(context.clock)
    let hasFakeClock = false
    context.clock.install = (options) => {
      hasFakeClock = true
      return install(options)
    }
    await use(context)
    if (hasFakeClock) await context.close()
  },

  baseURL: ({ server }, use) => use(server.origin),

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
