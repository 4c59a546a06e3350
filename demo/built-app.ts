import { execFile } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'

const inProject = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url))

export const APP_CONFIG_FILE = inProject('demo/app/vite.config.ts')
const SOURCE_FOLDERS = ['src', 'demo/app', 'bench/page', 'media-server/shared', 'docs']
const SOURCE_FILES = ['README.md', 'package-lock.json']

/** The folder of a production build of the app. It is made only when a source has changed since the last one. */
export async function builtApp(buildsFolder = inProject('.cache/demo')): Promise<string> {
  const folder = join(buildsFolder, digestOfSources())
  if (existsSync(folder)) return folder

  console.log('Building the demo, which later starts will reuse…')
  mkdirSync(buildsFolder, { recursive: true })
  // Under another name, so that a build that is cut short is never served.
  const outDir = mkdtempSync(`${folder}-`)
  try {
    await build(outDir)
    if (!existsSync(folder)) renameSync(outDir, folder)
  } finally {
    rmSync(outDir, { recursive: true, force: true })
  }
  return folder
}

/** In a process of its own, since Vite both follows and sets NODE_ENV. */
async function build(outDir: string): Promise<void> {
  const vite = inProject('node_modules/vite/bin/vite.js')
  const command = [vite, 'build', '--config', APP_CONFIG_FILE, '--outDir', outDir, '--logLevel', 'error']
  await promisify(execFile)(process.execPath, command, { env: { ...process.env, NODE_ENV: 'production' } })
}

function digestOfSources(): string {
  const filesIn = (folder: string) =>
    readdirSync(inProject(folder), { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name))
  const digest = createHash('sha1')
  for (const path of [...SOURCE_FOLDERS.flatMap(filesIn), ...SOURCE_FILES]) {
    const stats = statSync(join(inProject(''), path), { throwIfNoEntry: false })
    if (stats?.isFile()) digest.update(`${path} ${stats.size} ${stats.mtimeMs}\n`)
  }
  return digest.digest('hex')
}
