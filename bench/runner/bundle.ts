import vue from '@vitejs/plugin-vue'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build, type Rolldown } from 'vite'
import { treeshake, withoutIconKeys } from '../../vite.config'

export const PROJECT_FOLDER = fileURLToPath(new URL('../..', import.meta.url))

export interface BundleOptions {
  external?: string[]
  /** Keeps names as they are, for profiles. */
  isReadable?: boolean
  /** The checkout whose `src` is the library. Default: this one. */
  checkout?: string
}

/** A production build of an app that consists of `source`, kept in memory. */
export async function bundle(name: string, source: string, options: BundleOptions = {}) {
  const { external = [], isReadable = false, checkout = PROJECT_FOLDER } = options
  const folder = join(PROJECT_FOLDER, '.cache', 'bench')
  const input = join(folder, `${name}.ts`)
  mkdirSync(folder, { recursive: true })
  writeFileSync(input, source)
  const { NODE_ENV } = process.env
  process.env.NODE_ENV = 'production'
  try {
    const { output } = (await build({
      configFile: false,
      root: PROJECT_FOLDER,
      base: `/${name}/`,
      logLevel: 'error',
      // Vue's compiler was loaded before NODE_ENV was set, and would keep comments as in development.
      plugins: [vue({ template: { compilerOptions: { comments: false } } }), withoutIconKeys],
      resolve: { alias: { 'vibe-canvas': join(checkout, 'src/index.ts') }, dedupe: ['vue'] },
      build: { write: false, minify: !isReadable, rolldownOptions: { input, external, treeshake } },
    })) as Rolldown.RolldownOutput
    return output
  } finally {
    if (NODE_ENV === undefined) delete process.env.NODE_ENV
    else process.env.NODE_ENV = NODE_ENV
  }
}

export type Bundle = Awaited<ReturnType<typeof bundle>>
export type Chunk = Rolldown.OutputChunk

export function contentOf(file: Bundle[number]): Buffer {
  return Buffer.from(file.type === 'chunk' ? file.code : file.source)
}

/** The files that a browser must fetch to run a chunk: itself, its static imports, and their styles. */
export function filesFor(
  files: Bundle,
  chunk: Chunk,
  found = new Set<Bundle[number]>(),
): Set<Bundle[number]> {
  found.add(chunk)
  const needed = [...chunk.imports, ...(chunk.viteMetadata?.importedCss ?? [])]
  for (const file of files) {
    if (!needed.includes(file.fileName) || found.has(file)) continue
    if (file.type === 'chunk') filesFor(files, file, found)
    else found.add(file)
  }
  return found
}

export function chunkNamed(files: Bundle, name: string): Chunk {
  const chunk = files.find((file): file is Chunk => file.type === 'chunk' && file.name === name)
  if (!chunk) throw new Error(`The build has no chunk named ${name}`)
  return chunk
}
