// `npm run bench`. See `npm run bench -- --help`, and docs/performance.md for the method.
import { mkdirSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { join } from 'node:path'
import { leaveBrowserCore, withBrowser } from './runner/browser'
import { chart } from './runner/chart'
import { readCommandLine, type Settings } from './runner/command-line'
import type { Entrant } from './runner/entrants'
import { servePage } from './runner/pages'
import { openPictures } from './runner/pictures'
import { readResults, RESULTS_FOLDER, type Figures, type Row } from './runner/results'
import { DESKTOP } from './runner/scenes'
import { startServer } from './runner/server'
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
const isChosen = (row: Row) => settings.scenes.some(({ name }) => name === row.scene)
const keptRows = settings.keep ? readResults().rows.filter((row) => !isChosen(row)) : []
const rows: Row[] = []
let browserVersion = ''

async function prepare({ page, entrants }: ChosenScene) {
  const kinds = page.switchesToSheets ? [page.pictures, 'sheet' as const] : [page.pictures]
  for (const kind of kinds) server.pictures.set(kind, await pictures.filesOf(kind))
  for (const entrant of entrants.values()) await pageOf(entrant)
}

function runOnce(scene: ChosenScene, entrant: Entrant): Promise<Figures> {
  server.reset({ delayMs: scene.delayMs, megabitsPerSecond: settings.megabitsPerSecond })
  const args = [server.trustArgument, ...(settings.http1 ? ['--disable-http2'] : [])]
  const query = { ...scene.page, origin: server.pictureOrigin, contestantProps: entrant.props }
  return withBrowser(scene.screen ?? DESKTOP, args, async (browser) => {
    browserVersion = browser.version
    const visit = await prepareVisit(browser, server, { path: await pageOf(entrant), query }, settings)
    // An error in the page is the likelier cause of whatever else went wrong.
    return scene.measure(visit).finally(visit.throwPageErrors)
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
        row.runs.push(await runOnce(scene, scene.entrants.get(row.contestant)!))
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
  const machine = `One core of ${cpus()[0]?.model}, Chromium ${browserVersion}, ${protocol}, ${pictures.description}`
  const all = [...keptRows, ...rows]
  mkdirSync(RESULTS_FOLDER, { recursive: true })
  writeFileSync(join(RESULTS_FOLDER, 'results.json'), JSON.stringify({ machine, rows: all }, null, 1))
  writeFileSync(join(RESULTS_FOLDER, 'results.md'), `${machine}\n\n${tables(all)}\n\n${targetTable(all)}\n`)
  writeFileSync(join(RESULTS_FOLDER, 'frame-rates.svg'), chart(all))
}

for (const scene of settings.scenes) await prepare(scene)
leaveBrowserCore()
for (const scene of settings.scenes) {
  await compare(scene)
  save()
}
console.log(
  `\n${tables(rows)}\n\n${targetTable(rows)}\n\nWritten to bench/results, after ${process.uptime().toFixed(0)} s.`,
)
