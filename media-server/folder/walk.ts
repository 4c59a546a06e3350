import { opendirSync, type Dirent } from 'node:fs'
import { join } from 'node:path'
import { bytesOf, RAW_ENCODING, type RawName } from './file-name'
import { fileAt, isLeftOut, locate, type FolderFile } from './locate'

export type Skip = (name: RawName, cause: unknown) => void

/** Every file under `root` that may be shown, in no order. Reads only as far as asked. */
export function* walk(root: RawName, skip: Skip, prefix = ''): Generator<FolderFile> {
  const folder = join(root, prefix, '/')
  const subfolders: RawName[] = []
  for (const entry of entriesOf(folder, (cause) => skip(prefix || '.', cause))) {
    if (isLeftOut(entry.name)) continue
    const name = prefix + entry.name
    try {
      if (entry.isDirectory()) subfolders.push(name)
      else yield entry.isFile() ? fileAt(folder + entry.name, name) : locate(root, name)
    } catch (cause) {
      skip(name, cause)
    }
  }
  // Folders are often named after dates, and the timeline starts with the latest.
  for (const name of subfolders.sort().reverse()) yield* walk(root, skip, `${name}/`)
}

function* entriesOf(folder: RawName, onError: (cause: unknown) => void): Generator<Dirent> {
  let listing
  try {
    listing = opendirSync(bytesOf(folder), { encoding: RAW_ENCODING, bufferSize: 512 })
    for (let entry = listing.readSync(); entry; entry = listing.readSync()) yield entry
  } catch (cause) {
    onError(cause)
  } finally {
    listing?.closeSync()
  }
}
