import { createHash, randomUUID } from 'node:crypto'
import { access, mkdir, readFile, rename, writeFile } from 'node:fs/promises'
import { join } from 'node:path'

export const digestOf = (text: string) => createHash('sha1').update(text).digest('hex')

/** Bytes by key, from one run to the next. A full or read-only disk costs only the caching. */
export class DiskCache {
  readonly #folder: string | null

  /** With no folder, nothing is kept. */
  constructor(folder: string | null) {
    this.#folder = folder
  }

  async has(key: string): Promise<boolean> {
    if (!this.#folder) return false
    return access(join(this.#folder, digestOf(key))).then(
      () => true,
      () => false,
    )
  }

  async read(key: string): Promise<Buffer | undefined> {
    if (!this.#folder) return undefined
    return readFile(join(this.#folder, digestOf(key))).catch(() => undefined)
  }

  /** Says whether the bytes were kept. */
  async write(key: string, bytes: Buffer | string): Promise<boolean> {
    if (!this.#folder) return false
    const path = join(this.#folder, digestOf(key))
    // Through another name, so that no reader sees half a file.
    const partPath = `${path}.${randomUUID()}`
    try {
      await mkdir(this.#folder, { recursive: true })
      await writeFile(partPath, bytes)
      await rename(partPath, path)
      return true
    } catch {
      return false
    }
  }
}
