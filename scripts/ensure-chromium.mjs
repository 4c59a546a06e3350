import { existsSync } from 'node:fs'
import { findChromium } from './find-chromium.mjs'
import { fail, run } from './run.mjs'

const REMEDIES = `Do one of these, then try again:
  sudo apt-get install chromium-headless-shell   (Debian)
  npx playwright install --with-deps chromium    (elsewhere)
  export CHROMIUM_PATH=/path/to/chrome           (a Chromium or Chrome that you have)`

/** The path of a Chromium that starts, installed if need be. Exits when there can be none. */
export async function ensureChromium() {
  let path
  try {
    path = findChromium() ?? installFromDebian() ?? installFromPlaywright()
  } catch (error) {
    fail(`${error.message} ${REMEDIES}`)
  }
  if (!path) fail(`The browser tests need Chromium, and it could not be installed. ${REMEDIES}`)

  const { chromium } = await import('@playwright/test')
  try {
    await (await chromium.launch({ executablePath: path })).close()
  } catch (error) {
    fail(`${error.message}\n\nThe Chromium at ${path} does not start. ${REMEDIES}`)
  }
  return path
}

function installFromDebian() {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return undefined
  console.log("Installing Debian's Chromium…")
  const apt = (...args) => run('apt-get', args, { DEBIAN_FRONTEND: 'noninteractive' })
  apt('update')
  apt('install', '--yes', '--no-install-recommends', 'chromium-headless-shell', 'fonts-dejavu-core')
  return findChromium()
}

function installFromPlaywright() {
  console.log("Installing Playwright's Chromium…")
  run('npx', ['playwright', 'install', '--no-shell', 'chromium'])
  return findChromium()
}
