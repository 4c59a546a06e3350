import { defineConfig } from '@playwright/test'
import base from '../playwright.config'

export default defineConfig({
  ...base,
  testDir: '.',
  testIgnore: '**/app/**',
  outputDir: '../test-results/package',
  globalSetup: undefined,
  // Each file installs the package once, for all its tests.
  fullyParallel: false,
  timeout: 180_000,
  expect: { timeout: 30_000 },
})
