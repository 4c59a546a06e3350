import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { beforeEach, expect, test } from 'vitest'
import { findStalePackages } from './ensure-packages.mjs'
import { findChromium } from './find-chromium.mjs'

let root

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'vibe-set-up-'))
  return () => rmSync(root, { recursive: true })
})

function write(name, content = {}) {
  const path = join(root, name)
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, JSON.stringify(content), { mode: 0o755 })
  return path
}

test('Chromium comes from the setting before PATH, and a wrong setting is an error', () => {
  const onPath = write('chromium')
  const chosen = write('my-chrome')
  expect(findChromium({ PATH: root })).toBe(onPath)
  expect(findChromium({ PATH: root, CHROMIUM_PATH: chosen })).toBe(chosen)
  expect(() => findChromium({ PATH: root, CHROMIUM_PATH: root })).toThrow(
    /CHROMIUM_PATH .* not an executable/,
  )
})

test('the headless shell comes before the whole browser, except where that is asked for', () => {
  const browser = write('chromium')
  const shell = write('chromium-headless-shell')
  expect(findChromium({ PATH: root })).toBe(shell)
  expect(findChromium({ PATH: root }, { prefersShell: false })).toBe(browser)
})

test('missing and outdated packages are stale; those of other platforms are not', () => {
  const locked = { version: '2.0.0' }
  const packages = {
    '': locked,
    good: locked,
    old: locked,
    missing: locked,
    other: { ...locked, optional: true },
  }
  write('package-lock.json', { packages })
  write('good/package.json', locked)
  write('old/package.json', { version: '1.0.0' })
  expect(findStalePackages(root)).toEqual(['old', 'missing'])
})
