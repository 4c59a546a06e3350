import { existsSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { ENTRANTS, type Entrant, type EntrantName } from './entrants'
import { WALLPAPER_FOLDER } from './pictures'
import { DEFAULT_SCENES, OPTIONAL_SCENES, SCENES, type Scene, type SceneName } from './scenes'
import { HANDLER_SCENE } from './sheet-handler'

const DEFAULT_NAMES = [...Object.keys(DEFAULT_SCENES), HANDLER_SCENE.name]

const USAGE = `Usage: npm run bench -- [options]
  --scene a,b        Default: ${DEFAULT_NAMES.join(', ')}
                     Also: ${Object.keys(OPTIONAL_SCENES).join(', ')}
  --contestant a,b   In place of the scenes' own: ${Object.keys(ENTRANTS).join(', ')}
  --repeats 3        Runs of each contestant
  --against folder   Also runs the library in another checkout
  --keep             Keeps the last results of the scenes that are not run
  --delay ms         In place of the scenes' own
  --mbps n           The bandwidth, in place of the scenes' own
  --http1            Turns HTTP/2 off
  --seconds 600      The length of the scenes "long" and "long-sheets"
  --photos folder    JPEGs to crop the pictures from; default ${WALLPAPER_FOLDER}, or else generated ones
  --requests         Prints when each file of the first screen was asked for and sent
  --threads          Prints CPU time by process and thread
  --profile          Prints the main thread's time by function. This slows the page
  --allocations      Prints the main thread's allocations by function. So does this
  --trace            Writes a trace of all threads to bench/results, for Perfetto or DevTools. And this`

const text = { type: 'string' } as const
const flag = { type: 'boolean', default: false } as const
const OPTIONS = {
  ...{ scene: text, contestant: text, repeats: text, against: text, delay: text, mbps: text },
  ...{
    seconds: text,
    photos: text,
    keep: flag,
    http1: flag,
    requests: flag,
    threads: flag,
    trace: flag,
    profile: flag,
    allocations: flag,
    help: flag,
  },
}

function numberOf(option: string, given: string | undefined, least: number): number | undefined {
  if (given === undefined) return undefined
  if (!(Number(given) >= least))
    throw new Error(`--${option} needs a number of at least ${least}, not "${given}".`)
  return Number(given)
}

function namesOf<Name extends string>(what: string, given: string | undefined, known: Record<Name, unknown>) {
  const names = given?.split(',')
  const unknown = names?.find((name) => !Object.hasOwn(known, name))
  if (unknown !== undefined) throw new Error(`There is no ${what} "${unknown}".`)
  return names as Name[] | undefined
}

function entrantsOf(names: EntrantName[], against: string | undefined): Map<string, Entrant> {
  const entrants = new Map<string, Entrant>(names.map((name) => [name, ENTRANTS[name]]))
  const ours = [...entrants.values()].find(({ component }) => component.startsWith('Vibe'))
  if (against && ours) {
    const checkout = resolve(against)
    entrants.set('other', { ...ours, title: `vibe-canvas in ${basename(checkout)}`, checkout })
  }
  return entrants
}

function withNetwork(scene: Scene, delayMs?: number, megabitsPerSecond?: number): Scene {
  const changed = { ...scene, network: { ...scene.network } }
  if (delayMs !== undefined) {
    changed.network.delayMs = delayMs
    changed.title += `, changed to ${delayMs} ms`
  }
  if (megabitsPerSecond !== undefined) {
    changed.network.megabitsPerSecond = megabitsPerSecond
    changed.title += `, changed to ${megabitsPerSecond} Mbit/s`
  }
  return changed
}

function parse(args: string[]) {
  const { values } = parseArgs({ args, options: OPTIONS })
  const { against, photos } = values
  if (against && !existsSync(join(against, 'src/index.ts')))
    throw new Error(`${against} has no src/index.ts.`)
  if (photos && !existsSync(photos)) throw new Error(`There is no folder ${photos}.`)
  const contestants = namesOf('contestant', values.contestant, ENTRANTS)
  const delayMs = numberOf('delay', values.delay, 0)
  const megabitsPerSecond = numberOf('mbps', values.mbps, 0.1)
  const names = namesOf('scene', values.scene, { ...SCENES, [HANDLER_SCENE.name]: true }) ?? DEFAULT_NAMES
  const scenes = (names.filter((name) => name in SCENES) as SceneName[]).map((name) => {
    const scene: Scene = SCENES[name]
    return {
      ...withNetwork(scene, delayMs, megabitsPerSecond),
      name,
      entrants: entrantsOf(contestants ?? scene.contestants, against),
    }
  })
  return {
    ...values,
    scenes,
    timesHandler: names.includes(HANDLER_SCENE.name),
    photos: photos ?? WALLPAPER_FOLDER,
    repeats: numberOf('repeats', values.repeats, 1) ?? 3,
    seconds: numberOf('seconds', values.seconds, 1) ?? 600,
  }
}

export type Settings = ReturnType<typeof parse>

/** Exits, with the usage, on `--help` or a mistake. */
export function readCommandLine(): Settings {
  try {
    const settings = parse(process.argv.slice(2))
    if (!settings.help) return settings
    console.log(USAGE)
    process.exit(0)
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${USAGE}`)
    process.exit(1)
  }
}
