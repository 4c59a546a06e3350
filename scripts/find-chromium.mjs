import { accessSync, constants, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, join } from 'node:path'

const BROWSERS = ['chromium', 'chromium-browser', 'google-chrome-stable', 'google-chrome', 'chrome.exe']
/** The same engine without a window around each page, so that every test starts sooner. */
const SHELL = 'chromium-headless-shell'

/** Chromium's path from CHROMIUM_PATH, else from PATH, else from Playwright; undefined when there is none. */
export function findChromium(env = process.env, { prefersShell = true } = {}) {
  if (env.CHROMIUM_PATH) {
    if (isExecutable(env.CHROMIUM_PATH)) return env.CHROMIUM_PATH
    throw new Error(`CHROMIUM_PATH is "${env.CHROMIUM_PATH}", which is not an executable file.`)
  }
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean)
  const names = prefersShell ? [SHELL, ...BROWSERS] : [...BROWSERS, SHELL]
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable)
  if (onPath) return onPath
  const playwrights = createRequire(import.meta.url)('@playwright/test').chromium.executablePath()
  return isExecutable(playwrights) ? playwrights : undefined
}

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK)
    return statSync(path).isFile()
  } catch {
    return false
  }
}
