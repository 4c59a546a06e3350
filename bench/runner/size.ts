import { relative } from 'node:path'
import { gzipSync } from 'node:zlib'
import { minifySync } from 'vite'
import { bundle, chunkNamed, contentOf, filesFor, PROJECT_FOLDER, type Bundle } from './bundle'

type BuiltFile = Bundle[number]

/** Gzipped kB. */
export const SIZE_TARGETS = { beforePixiKb: 70, stageKb: 110 }

const PLAIN_APP = `import { VibeLayout } from 'vibe-canvas'\nconsole.log(VibeLayout)`

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0)
const gzippedKb = (content: Buffer | string) => gzipSync(content, { level: 9 }).length / 1000
const totalKb = (files: BuiltFile[]) => sum(files.map((file) => gzippedKb(contentOf(file))))
const isStyle = (file: BuiltFile) => file.fileName.endsWith('.css')

/** Each module's part of the chunks. An estimate, since modules compress better together than alone. */
function modulesOf(files: BuiltFile[]) {
  const chunks = files.filter((file) => file.type === 'chunk')
  const modules = chunks
    .flatMap((chunk) => Object.entries(chunk.modules))
    .map(([id, { code }]) => ({
      name: relative(PROJECT_FOLDER, id.replace(/^\0|\?.*/g, '')),
      aloneKb: code ? gzippedKb(minifySync('module.js', code, { compress: false }).code) : 0,
    }))
  const scale = totalKb(chunks) / sum(modules.map(({ aloneKb }) => aloneKb))
  return modules.map(({ name, aloneKb }) => ({ name, kb: aloneKb * scale })).sort((a, b) => b.kb - a.kb)
}

/** What the library adds to an app's production build, Vue aside, in gzipped kB. */
export async function measureSize() {
  const files = await bundle('size', PLAIN_APP, { external: ['vue'] })
  const eager = [...filesFor(files, chunkNamed(files, 'size'))]
  const lazyKb = (name: string) =>
    totalKb([...filesFor(files, chunkNamed(files, name))].filter((file) => !eager.includes(file)))
  const lazyNames = files.flatMap((file) => (file.type === 'chunk' && file.isDynamicEntry ? file.name : []))
  return {
    beforePixiKb: totalKb(eager),
    // The package has one style sheet, so an app that installs it gets the styles of lazy chunks at once too.
    packagedStylesKb: gzippedKb(Buffer.concat(files.filter(isStyle).map(contentOf))),
    stylesKb: totalKb(eager.filter(isStyle)),
    lazyKb: Object.fromEntries(lazyNames.map((name) => [name, lazyKb(name)])),
    modules: modulesOf(eager),
  }
}
