import { spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { lacksComponentImport, readExamples, toSourceFile } from './examples/read-examples.mjs'
import { fail, PROJECT_ROOT } from './run.mjs'

const FOLDER = join(PROJECT_ROOT, '.cache/examples')
const read = (path) => readFileSync(join(PROJECT_ROOT, path), 'utf8')

function write(path, text) {
  mkdirSync(dirname(join(FOLDER, path)), { recursive: true })
  writeFileSync(join(FOLDER, path), text)
}

rmSync(FOLDER, { recursive: true, force: true })
const docs = readdirSync(join(PROJECT_ROOT, 'docs')).filter((name) => name.endsWith('.md'))
const [firstExample] = readExamples(read('README.md'))
let count = 0
for (const page of ['README.md', ...docs.map((name) => `docs/${name}`)]) {
  for (const example of readExamples(read(page))) {
    const source = toSourceFile(example, firstExample)
    if (lacksComponentImport(source)) fail(`${page}:${example.line}: import VibeLayout.`)
    write(`${page}/${example.fileName ?? `${example.line}.${example.extension}`}`, source)
    count++
  }
}

write(
  'tsconfig.json',
  JSON.stringify({
    extends: '../../tsconfig.json',
    compilerOptions: {
      allowJs: true,
      checkJs: true,
      moduleDetection: 'force',
      // What a reader has installed, and much less to read than the source.
      paths: {
        'vibe-canvas': ['../../api-report/index.d.ts'],
        'vibe-canvas/server': ['../../api-report/server.d.ts'],
        'vibe-canvas/testing': ['../../api-report/testing.d.ts'],
      },
    },
    vueCompilerOptions: { strictTemplates: true, dataAttributes: ['data-*'] },
    include: ['.', '../../scripts/examples/other-packages.d.ts'],
    exclude: [],
  }),
)

const vueTsc = createRequire(import.meta.url).resolve('vue-tsc/bin/vue-tsc.js')
const { status, stdout, stderr } = spawnSync(process.execPath, [vueTsc, '--noEmit', '--pretty', 'false'], {
  cwd: FOLDER,
  encoding: 'utf8',
})
if (status !== 0) {
  const errors = (stdout + stderr).replace(/\.md\/\S+\((\d+),(\d+)\)/g, '.md:$1:$2')
  fail(`${errors}\nscripts/examples/README.md says how to write an example that checks.`)
}
console.log(`The ${count} examples in the manual type-check.`)
