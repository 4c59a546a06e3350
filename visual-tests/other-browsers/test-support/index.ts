import { test as baseTest } from '@playwright/test'
import { writeFileSync } from 'node:fs'
import { startMediaServer, type MediaServer } from '../../../media-server'
import { expect } from '../../test-support/expect'
import { HARNESS_PATH, serveHarness } from '../../test-support/harness-files'
import { startFirefox } from './firefox'
import type { Remote } from './remote'
import { startWebkit } from './webkit'

export { expect }

export const test = baseTest.extend<{ server: MediaServer; remote: Remote }, { running: Remote }>({
  running: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use, { project }) => {
      const remote = await (project.name === 'firefox' ? startFirefox() : startWebkit())
      console.log(`Running in ${remote.version}`)
      await use(remote)
      await remote.close()
    },
    { scope: 'worker' },
  ],

  // eslint-disable-next-line no-empty-pattern -- As above.
  server: async ({}, use) => {
    const server = await startMediaServer()
    serveHarness(server)
    await use(server)
    await server.close()
  },

  remote: async ({ running, server }, use, testInfo) => {
    await running.goto(`${server.origin}${HARNESS_PATH}index.html`)
    await running.evaluate(() => {
      const problems: string[] = []
      harness.state.problems = problems
      addEventListener('error', ({ message }) => problems.push(message))
      addEventListener('unhandledrejection', ({ reason }) => problems.push(String(reason)))
    })
    await use(running)
    writeFileSync(testInfo.outputPath('last.png'), await running.screenshot())
    expect(await running.evaluate(() => [...harness.state.problems]), 'uncaught errors').toEqual([])
  },
})
