import { defineConfig } from '@playwright/test'

// Playwright only runs the tests here. Its own Firefox and WebKit are patched builds, and these are the real ones.
export default defineConfig({
  testMatch: '*.check.ts',
  globalSetup: '../test-support/build-harness.ts',
  outputDir: '../../test-results',
  workers: 1,
  reporter: 'list',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  projects: [{ name: 'firefox' }, { name: 'webkit' }],
})
