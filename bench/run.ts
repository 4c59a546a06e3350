// `npm run bench`. See `npm run bench -- --help`, and docs/performance.md for the method.
import { mkdirSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { join } from 'node:path'
import type { PictureKind } from './page/photos'
import { withBrowser } from './runner/browser'
import { chart } from './runner/chart'
import { readCommandLine, type Settings } from './runner/command-line'
import { canHalveCore, leaveBrowserCore, withHalfCore } from './runner/cores'
import type { Entrant } from './runner/entrants'
import { servePage } from './runner/pages'
import { openPictures } from './runner/pictures'
import { readResults, RESULTS_FOLDER, type Figures, type Row } from './runner/results'
import { DESKTOP } from './runner/scenes'
import { startServer } from './runner/server'
import { HANDLER_SCENE, timeHandler } from './runner/sheet-handler'
import { tables } from './runner/table'
import { targetTable } from './runner/targets'
import { prepareVisit } from './runner/visit'

type ChosenScene = Settings['scenes'][number]

const settings = readCommandLine()
if (process.platform !== 'linux')
  throw new Error(
    'The benchmark needs Linux, for taskset and /proc. The demo has a benchmark page for other systems.',
  )

const server = await startServer()
const pictures = openPictures(settings.photos)
const isReadable = settings.profile || settings.allocations
const pageOf = ({ component, checkout }: Entrant) => servePage(server, component, { checkout, isReadable })
const scenes = runnableScenes()
const isChosen = ({ scene }: Row) =>
  scenes.some(({ name }) => name === scene) || (settings.timesHandler && scene === HANDLER_SCENE.name)
const kept = settings.keep ? readResults() : null
const keptRows = kept?.rows.filter((row) => !isChosen(row)) ?? []
const rows: Row[] = []
let browserVersion = ''

function runnableScenes(): ChosenScene[] {
  const halved = settings.scenes.filter(({ hasHalfCore }) => hasHalfCore)
  if (halved.length === 0 || canHalveCore()) return settings.scenes
  console.error(
    `Leaving out ${halved.map(({ name }) => name).join(', ')}: half a core needs \`chrt --fifo 1\` to work. ` +
      'Run as root, or raise `ulimit -r` to 1.',
  )
  process.exitCode = 1
  return settings.scenes.filter(({ hasHalfCore }) => !hasHalfCore)
}

async function prepare({ page, entrants }: ChosenScene) {
  // The handler makes its cells from the JPEGs.
  const kinds = new Set<PictureKind>([page.pictures, 'jpg'])
  if (page.switchesToSheets) kinds.add('sheet')
  for (const kind of kinds) server.pictures.set(kind, await pictures.filesOf(kind))
  for (const entrant of entrants.values()) await pageOf(entrant)
}

function runOnce(scene: ChosenScene, contestant: string): Promise<Figures> {
  const entrant = scene.entrants.get(contestant)!
  server.reset(scene.network)
  const args = [server.trustArgument, ...(settings.http1 ? ['--disable-http2'] : [])]
  const { props, usesSheetUrl, hasThumbhashes, hasBadges } = entrant
  const variant = { props, usesSheetUrl, hasThumbhashes, hasBadges }
  const query = { ...scene.page, origin: server.pictureOrigin, variant }
  return withBrowser(scene.screen ?? DESKTOP, args, async (browser) => {
    browserVersion = browser.version
    const page = { name: `${scene.name}-${contestant}`, path: await pageOf(entrant), query }
    const visit = await prepareVisit(browser, server, page, settings)
    // An error in the page is the likelier cause of whatever else went wrong.
    const measure = () => scene.measure(visit).finally(visit.throwPageErrors)
    return scene.hasHalfCore ? withHalfCore(measure) : measure()
  })
}

/** Contestants take turns, each round starting with another, so that drift favours none. */
async function compare(scene: ChosenScene) {
  const members = [...scene.entrants].map(([contestant, { title }]): Row => {
    return { scene: scene.name, sceneTitle: scene.title, contestant, contestantTitle: title, runs: [] }
  })
  rows.push(...members)
  const rounds = scene.runsOnce ? 1 : settings.repeats
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < members.length; turn++) {
      const row = members[(round + turn) % members.length]!
      console.error(
        `${process.uptime().toFixed(0)} s: ${scene.name}, ${row.contestant}, ${round + 1} of ${rounds}`,
      )
      try {
        row.runs.push(await runOnce(scene, row.contestant))
      } catch (error) {
        console.error(`  failed: ${String(error)}`)
        row.runs.push({ failedRuns: 1 })
        process.exitCode = 1
      }
    }
  }
}

/** Called after each scene, so that a run that is cut short leaves what it has measured. */
function save() {
  const protocol = settings.http1 ? 'HTTP/1.1' : 'HTTP/2'
  const browser = browserVersion ? `Chromium ${browserVersion}` : 'no browser'
  const present = `One core of ${cpus()[0]?.model}, ${browser}, ${protocol}, ${pictures.description}`
  const machine = kept && !browserVersion ? kept.machine : present
  const all = [...keptRows, ...rows]
  mkdirSync(RESULTS_FOLDER, { recursive: true })
  writeFileSync(join(RESULTS_FOLDER, 'results.json'), JSON.stringify({ machine, rows: all }, null, 1))
  writeFileSync(join(RESULTS_FOLDER, 'results.md'), `${machine}\n\n${tables(all)}\n\n${targetTable(all)}\n`)
  writeFileSync(join(RESULTS_FOLDER, 'frame-rates.svg'), chart(all))
}

for (const scene of scenes) await prepare(scene)
leaveBrowserCore()
for (const scene of scenes) {
  await compare(scene)
  save()
}
if (settings.timesHandler) {
  rows.push(...(await timeHandler(await pictures.filesOf('jpg'))))
  save()
}
console.log(
  `\n${tables(rows)}\n\n${targetTable(rows)}\n\nWritten to bench/results, after ${process.uptime().toFixed(0)} s.`,
)
