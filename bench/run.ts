import { mkdirSync, writeFileSync } from 'node:fs'
import { cpus, totalmem } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { startMediaServer, warmUpPhotos } from '../media-server'
import { CONTESTANTS } from './page/contestants'
import { SCENES, type SceneName } from './page/scenes'
import { openBrowser } from './runner/browser'
import { PROJECT_FOLDER } from './runner/bundle'
import { chart } from './runner/chart'
import { servePages } from './runner/pages'
import type { Row } from './runner/results'
import { runLongScroll, runMount, runScene, type Figures } from './runner/runs'
import { measureSize } from './runner/size'
import { tables } from './runner/table'

/** egjs takes its items a page at a time, and our three paths share one layout. */
const MOUNTED = ['vibe-canvas auto', 'bare <img>', 'TanStack Virtual']
const LONG_SCROLLED = ['vibe-canvas auto', 'bare <img>']

const { values } = parseArgs({
  options: {
    repeats: { type: 'string', default: '3' },
    /** Patterns for the names of the groups and contestants to run. */
    group: { type: 'string', default: '' },
    contestant: { type: 'string', default: '' },
  },
})
const repeats = Number(values.repeats)
if (!(repeats >= 1)) throw new Error(`--repeats needs a number of at least 1, not "${values.repeats}".`)
if (process.platform !== 'linux')
  throw new Error(
    'The benchmark needs Linux, for taskset and /proc. The demo has a benchmark page for other systems.',
  )

const server = await startMediaServer()
const { origin } = server
await warmUpPhotos()
await servePages(server)

const browser = await openBrowser(1, SCENES.phone)
await browser.close()
const machine = `${cpus().length} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB, Chromium ${browser.version}`
const size = await measureSize()
const rows: Row[] = []

/** Called after each group too, so that a run that is cut short leaves what it has measured. */
function save(): string {
  const report = `${machine}\n\n${tables(rows)}\n\nGzipped kB: ${JSON.stringify(size)}\n`
  const folder = join(PROJECT_FOLDER, 'bench', 'results')
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, 'results.md'), report)
  writeFileSync(join(folder, 'results.json'), JSON.stringify({ machine, size, rows }, null, 1))
  writeFileSync(join(folder, 'frame-rates.svg'), chart(rows))
  return report
}

/** Contestants take turns, each round starting with another, so that drift favours none. */
async function compare(
  group: string,
  names: string[],
  rounds: number,
  run: (contestant: string, round: number) => Promise<Figures>,
) {
  if (!new RegExp(values.group, 'i').test(group)) return
  const members = names
    .filter((name) => new RegExp(values.contestant, 'i').test(name))
    .map((contestant): Row => ({ group, contestant, runs: [] }))
  rows.push(...members)
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < members.length; turn++) {
      const row = members[(round + turn) % members.length]!
      console.error(`${group}: ${row.contestant}, round ${round + 1} of ${rounds}`)
      const figures = await run(row.contestant, round).catch((error: unknown) => {
        console.error(`  failed: ${String(error)}`)
        return { failedRuns: 1 }
      })
      row.runs.push(figures)
    }
  }
  save()
}

try {
  for (const scene of Object.keys(SCENES) as SceneName[]) {
    for (const cores of [2, 1]) {
      await compare(
        `${scene}, ${cores === 1 ? 'one core' : 'two cores'}`,
        Object.keys(CONTESTANTS),
        repeats,
        (contestant, round) =>
          runScene(
            { origin, contestant, scene, cores },
            { screenshots: round === 0, flingAndJump: scene === '96 px' },
          ),
      )
    }
  }
  const dense = (contestant: string) => ({ origin, contestant, scene: '96 px', cores: 2 }) as const
  for (const count of [10_000, 100_000, 1_000_000]) {
    await compare(`${count.toLocaleString('en')} items`, MOUNTED, repeats, (contestant) =>
      runMount(dense(contestant), count),
    )
  }
  await compare('Long scroll', LONG_SCROLLED, 1, (contestant) => runLongScroll(dense(contestant)))
} finally {
  await server.close()
}

console.log(`${save()}\nWritten to bench/results.`)
