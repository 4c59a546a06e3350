// One declaration file per entry point. The compiler's own import each other without extensions, which
// `node16` resolution refuses, and they hold every internal type.
import { writeFileSync } from 'node:fs'
import { isAbsolute } from 'node:path'
import { rollup } from 'rollup'
import { dts } from 'rollup-plugin-dts'

const ENTRIES = { index: 'src/index.ts', server: 'src/server/index.ts', testing: 'src/testing/index.ts' }
const folder = process.argv[2] ?? 'dist'

for (const [name, input] of Object.entries(ENTRIES)) {
  const external = (id) => id !== input && !id.startsWith('.') && !isAbsolute(id)
  const bundle = await rollup({ input, external, plugins: [dts()] })
  await bundle.write({ file: `${folder}/${name}.d.ts` })
}
// TypeScript 6 wants a declaration even for an import that binds nothing.
if (folder === 'dist') writeFileSync('dist/style.d.css.ts', 'export {}\n')
