// `npm run bench:docs` puts the benchmark's last results, and the present size, into docs/performance.md and
// README.md.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { format, resolveConfig } from 'prettier'
import { PROJECT_FOLDER } from './runner/bundle'
import { chart } from './runner/chart'
import { readResults } from './runner/results'
import { DEFAULT_SCENES } from './runner/scenes'
import { measureSize } from './runner/size'
import { manualSummary, missedTargets, readmeSummary } from './runner/summary'

/** Gives a page with new text between each pair of marks. Those are link definitions, which no renderer shows. */
async function rewritten(name: string, textsByMark: Record<string, string>) {
  const path = join(PROJECT_FOLDER, name)
  let page = readFileSync(path, 'utf8')
  for (const [mark, text] of Object.entries(textsByMark)) {
    const marked = new RegExp(`(?<=^\\[begin-${mark}\\]: #\\n).*(?=^\\[end-${mark}\\]: #)`, 'ms')
    if (!marked.test(page)) throw new Error(`${name} lacks the marks begin-${mark} and end-${mark}.`)
    page = page.replace(marked, () => `\n${text}\n\n`)
  }
  return { path, page: await format(page, { ...(await resolveConfig(path)), filepath: path }) }
}

async function sizeText(): Promise<string> {
  const { beforePixiKb, stylesKb, packagedStylesKb, lazyKb } = await measureSize()
  const plainKb = beforePixiKb - stylesKb + packagedStylesKb
  const whole = (name: string) => lazyKb[name]!.toFixed(0)
  return (
    `A plain masonry grid needs ${plainKb.toFixed(1)} kB before its first pictures, gzipped, with the package's whole style sheet and without Vue. ` +
    `The worker and the decoders take ${whole('worker-relay')} kB, fetched beside those pictures. ` +
    `\`sheetUrl\` adds ${whole('tile-sheets')} kB and \`itemBadges\` ${whole('start-badges')} kB, where they are used. ` +
    `Pixi follows, with ${whole('stage-2d')} kB for Canvas 2D or ${whole('stage-webgl')} kB for WebGL, ` +
    `and then the viewer, with ${whole('OpenViewer')} kB.`
  )
}

const results = readResults()
const pages = [
  await rewritten('docs/performance.md', { results: manualSummary(results), size: await sizeText() }),
  await rewritten('README.md', { speed: readmeSummary(results) }),
]
for (const { path, page } of pages) writeFileSync(path, page)
const defaultRows = results.rows.filter(({ scene }) => scene in DEFAULT_SCENES)
writeFileSync(join(PROJECT_FOLDER, 'docs', 'frame-rates.svg'), chart(defaultRows))
for (const [scene, what, measured, target] of missedTargets(results.rows))
  console.log(`Missed: ${scene}: ${what}: ${measured}, not ${target}`)
console.log('Wrote docs/performance.md, its chart and README.md. Check "Where we lose" against them.')
