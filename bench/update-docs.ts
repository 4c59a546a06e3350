// `npm run bench:docs` puts the benchmark's last results, and the present size, into docs/performance.md.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { format, resolveConfig } from 'prettier'
import { PROJECT_FOLDER } from './runner/bundle'
import { chart } from './runner/chart'
import { readResults } from './runner/results'
import { DEFAULT_SCENES } from './runner/scenes'
import { measureSize } from './runner/size'
import { summary } from './runner/summary'

const PAGE = join(PROJECT_FOLDER, 'docs', 'performance.md')

/** The marks are link definitions, which no Markdown renderer shows. */
function replaceMarked(page: string, name: string, text: string): string {
  const marked = new RegExp(`(?<=^\\[begin-${name}\\]: #\\n).*(?=^\\[end-${name}\\]: #)`, 'ms')
  if (!marked.test(page)) throw new Error(`${PAGE} lacks the marks begin-${name} and end-${name}.`)
  return page.replace(marked, () => `\n${text}\n\n`)
}

async function sizeText(): Promise<string> {
  const { beforePixiKb, stylesKb, packagedStylesKb, lazyKb } = await measureSize()
  const whole = (name: string) => lazyKb[name]!.toFixed(0)
  return (
    `A plain masonry grid needs ${beforePixiKb.toFixed(1)} kB before its first pictures, gzipped and without Vue. ` +
    `The package's one style sheet adds ${(packagedStylesKb - stylesKb).toFixed(1)} kB for the parts that load later. ` +
    `The worker takes ${whole('worker-relay')} kB, fetched beside those pictures. ` +
    `Pixi follows, with ${whole('stage-2d')} kB for Canvas 2D or ${whole('stage-webgl')} kB for WebGL, ` +
    `and then the viewer, with ${whole('OpenViewer')} kB.`
  )
}

const results = readResults()
let page = readFileSync(PAGE, 'utf8')
page = replaceMarked(page, 'results', summary(results))
page = replaceMarked(page, 'size', await sizeText())
writeFileSync(PAGE, await format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE }))
const defaultRows = results.rows.filter(({ scene }) => scene in DEFAULT_SCENES)
writeFileSync(join(PROJECT_FOLDER, 'docs', 'frame-rates.svg'), chart(defaultRows))
console.log('Wrote docs/performance.md and its chart. Check "Where we lose" and the README against them.')
