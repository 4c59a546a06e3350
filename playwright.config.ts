import { defineConfig } from '@playwright/test'
import { launchOptions } from './visual-tests/test-support/launch-options'
import { DEFAULT_VIEWPORT } from './visual-tests/test-support/windows'

export default defineConfig({
  testDir: 'visual-tests',
  testMatch: '**/*.spec.ts',
  globalSetup: './visual-tests/test-support/build-harness.ts',
  workers: 2,
  fullyParallel: true,
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  reporter: [['list'], ['html', { open: 'never' }]],
  snapshotPathTemplate: '{testDir}/{testFileDir}/baselines/{arg}{ext}',
  updateSnapshots: 'none',
  // Generous, since WebGL may run in software on a busy machine. Only a failing test waits this long.
  timeout: 60_000,
  expect: { timeout: 15_000 },
  use: {
    viewport: DEFAULT_VIEWPORT,
    screenshot: 'only-on-failure',
    launchOptions: launchOptions(),
  },
})
