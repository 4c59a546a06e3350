// Prints what the library adds to an app: `npm run size`, or `npm run size -- <pattern>` for chosen modules.
import { measureSize, SIZE_TARGETS } from './runner/size'

const LARGEST_COUNT = 30

const { beforePixiKb, stylesKb, packagedStylesKb, lazyKb, modules } = await measureSize()
const pattern = process.argv[2]
const listed = pattern
  ? modules.filter(({ name }) => new RegExp(pattern).test(name))
  : modules.slice(0, LARGEST_COUNT)
const print = (kb: number, name: string) => console.log(`${kb.toFixed(2).padStart(7)}  ${name}`)

const folders = new Map<string, number>()
for (const { name, kb } of modules) {
  const folder = name.split('/').slice(0, -1).slice(0, 3).join('/') || name
  folders.set(folder, (folders.get(folder) ?? 0) + kb)
}

console.log('Gzipped kB. Loaded on demand:')
for (const [name, kb] of Object.entries(lazyKb)) print(kb, name)
console.log('\nLoaded at once, by module (estimates):')
for (const { name, kb } of listed) print(kb, name)
console.log('\nBy folder:')
for (const [folder, kb] of [...folders].sort()) print(kb, folder)
print(stylesKb, 'styles')
console.log()
print(beforePixiKb, 'before Pixi')
print(
  beforePixiKb - stylesKb + packagedStylesKb,
  `with the package's whole style sheet, of at most ${SIZE_TARGETS.beforePixiKb}`,
)
