import { readdir } from 'node:fs/promises'
import { join } from 'node:path'
import { isHidden } from './locate'

const { compare } = new Intl.Collator('en', { numeric: true })

/** Names relative to `root` in natural order, a folder's files before its subfolders. Reads only as far as asked. */
export async function* walk(
  root: string,
  skip: (name: string, cause: unknown) => void,
  prefix = '',
): AsyncGenerator<string, void> {
  const listing = await readdir(join(root, prefix), { withFileTypes: true }).catch((cause) =>
    skip(prefix || '.', cause),
  )
  const entries = (listing ?? [])
    .filter(({ name }) => !isHidden(name))
    .sort((a, b) => compare(a.name, b.name))
  for (const entry of entries) if (!entry.isDirectory()) yield prefix + entry.name
  for (const entry of entries) if (entry.isDirectory()) yield* walk(root, skip, `${prefix}${entry.name}/`)
}
