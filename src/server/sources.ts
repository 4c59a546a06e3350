import { readFile, stat } from 'node:fs/promises'
import { resolve } from 'node:path'
import { describeValue } from '../feed/warn'
import { withDeadline } from './deadline'
import type { VibeSheetSource } from './types'

/** Far more than any photograph. A path may lead to a film by mistake. */
const LARGEST_FILE_BYTES = 128 * 2 ** 20
const READ_DEADLINE_MS = 15_000

export interface Source {
  id: string
  /** The same for the same picture, whoever asks and by whichever id. */
  version: string
  /** Whether reading may wait on a network, and so should not hold up decoding. */
  isRemote: boolean
  read(): Promise<Uint8Array>
}

export type OnUnreadable = (id: string, cause: unknown) => void

/** Turns what `find` gave into a source for each cell that has one. Throws if it is not what `find` must give. */
export function identifySources(
  ids: string[],
  found: unknown,
  onUnreadable: OnUnreadable,
): Promise<(Source | undefined)[]> {
  if (!Array.isArray(found) || found.length !== ids.length) {
    const given = Array.isArray(found) ? `${found.length} entries` : describeValue(found)
    throw new TypeError(
      `[vibe-canvas] find() must give an array with one entry for each id, in order. For ${ids.length} ids it gave ${given}.`,
    )
  }
  const entries = ids.map((id, place) => checkEntry(id, found[place]))
  return Promise.all(
    ids.map((id, place) => {
      const entry = entries[place]
      if (typeof entry !== 'string') return entry && appSource(id, entry)
      return fileSource(id, entry).catch((cause) => {
        onUnreadable(id, cause)
        return undefined
      })
    }),
  )
}

function checkEntry(id: string, entry: unknown): VibeSheetSource | undefined {
  if (entry === undefined || entry === null) return undefined
  if (typeof entry === 'string') return entry
  const { key, read } = entry as Record<string, unknown>
  if (typeof key === 'string' && key && typeof read === 'function') return entry as VibeSheetSource
  const given = entry instanceof Promise ? 'a promise. Await it, as with Promise.all' : describeValue(entry)
  throw new TypeError(
    `[vibe-canvas] find() must give a path, { key: string, read() } or undefined. For the id ${describeValue(id)} it gave ${given}.`,
  )
}

function appSource(id: string, entry: Exclude<VibeSheetSource, string>): Source {
  async function read() {
    const bytes = await withDeadline(entry.read(), READ_DEADLINE_MS)
    if (bytes instanceof ArrayBuffer) return new Uint8Array(bytes)
    // sharp would take a string for a path.
    if (ArrayBuffer.isView(bytes)) return bytes
    throw new TypeError(`read() must give bytes, not ${describeValue(bytes)}`)
  }
  return { id, version: `key ${entry.key}`, isRemote: true, read }
}

async function fileSource(id: string, path: string): Promise<Source> {
  const stats = await stat(path)
  if (!stats.isFile()) throw new Error(`${path} is not a file`)
  if (stats.size > LARGEST_FILE_BYTES) throw new Error(`${path} is over ${LARGEST_FILE_BYTES / 2 ** 20} MB`)
  return {
    id,
    // Copying tools can set the first time back, but not the second.
    version: `file ${stats.mtimeMs} ${stats.ctimeMs} ${stats.size} ${resolve(path)}`,
    isRemote: false,
    // Given the path, libvips could answer from its own cache, and would take a final `[…]` for options.
    read: () => withDeadline(readFile(path), READ_DEADLINE_MS),
  }
}
