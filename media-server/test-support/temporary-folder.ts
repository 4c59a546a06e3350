import { mkdirSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import sharp from 'sharp'
import { onTestFinished } from 'vitest'
import { openFolder } from '..'
import { serve } from './serve'

export const picture = (width, height, background = 'red') =>
  sharp({ create: { width, height, channels: 3, background } })

/** An empty folder that lasts for the current test, with a place beside it for the cache. */
export function temporaryFolder() {
  const parent = mkdtempSync(join(tmpdir(), 'vibe-folder-'))
  const root = join(parent, 'photos')
  const cacheFolder = join(parent, 'cache')
  const warnings = []
  mkdirSync(root)
  onTestFinished(() => rmSync(parent, { recursive: true, maxRetries: 3 }))

  function write(files, modified = new Date(2024, 2, 15)) {
    for (const [name, bytes] of Object.entries(files)) {
      mkdirSync(dirname(join(root, name)), { recursive: true })
      writeFileSync(join(root, name), bytes)
      utimesSync(join(root, name), modified, modified)
    }
  }

  async function open(options) {
    const warn = (text) => warnings.push(text)
    const folder = await openFolder(root, { cacheFolder, warn, usesFfmpeg: false, ...options })
    onTestFinished(() => folder.close())
    return folder
  }

  /** Serves the folder once it is indexed. `items` are those of all months. */
  async function serveFolder(options) {
    const folder = await open(options)
    await folder.indexed
    const client = await serve({ folder })
    const { sections } = await client.json('/api/timeline')
    const months = await Promise.all(sections.map(({ key }) => client.json(`/api/timeline/${key}`)))
    return { ...client, folder, sections, items: months.flatMap(({ items }) => items) }
  }

  return { parent, root, cacheFolder, warnings, write, open, serveFolder }
}
