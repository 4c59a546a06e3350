import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fail, PROJECT_ROOT, run } from './run.mjs'

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))

/** The packages of the lock file that are missing, or installed at another version. */
export function findStalePackages(root) {
  return Object.entries(readJson(join(root, 'package-lock.json')).packages)
    .filter(([folder, locked]) => {
      if (folder === '' || locked.optional || locked.devOptional) return false
      const manifest = join(root, folder, 'package.json')
      return !existsSync(manifest) || readJson(manifest).version !== locked.version
    })
    .map(([folder]) => folder)
}

export function ensurePackages() {
  const oldest = readJson(join(PROJECT_ROOT, 'package.json')).engines.node.replace('>=', '')
  if (process.versions.node.localeCompare(oldest, 'en', { numeric: true }) < 0)
    fail(`This project needs Node ${oldest} or later, and this is ${process.versions.node}.`)

  if (findStalePackages(PROJECT_ROOT).length === 0) return
  console.log('Installing packages…')
  if (!run('npm', ['ci', '--include=dev', '--no-audit', '--no-fund']))
    fail('The packages could not be installed. Mend the cause above, then run `npm ci`.')
}
