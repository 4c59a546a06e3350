import { existsSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { ENTRANTS, type Entrant, type EntrantName } from './entrants'
import { WALLPAPER_FOLDER } from './pictures'
import { DEFAULT_SCENES, OPTIONAL_SCENES, SCENES, type Scene, type SceneName } from './scenes'

const USAGE = `Usage: npm run bench -- [options]
  --scene a,b        Default: ${Object.keys(DEFAULT_SCENES).join(', ')}
                     Also: ${Object.keys(OPTIONAL_SCENES).join(', ')}
  --contestant a,b   In place of the scenes' own: ${Object.keys(ENTRANTS).join(', ')}
  --repeats 3        Runs of each contestant
  --against folder   Also runs the library in another checkout
  --keep             Keeps the last results of the scenes that are not run
  --delay ms         In place of the scenes' own
  --mbps n           Limits the bandwidth
  --http1            Turns HTTP/2 off
  --seconds 360      The length of the scene "long"
  --photos folder    JPEGs to crop the pictures from; default ${WALLPAPER_FOLDER}, or else generated ones
  --threads          Prints CPU time by process and thread
  --profile          Prints the main thread's time by function. This slows the page
  --allocations      Prints the main thread's allocations by function. So does this`

const text = { type: 'string' } as const
const flag = { type: 'boolean', default: false } as const
const OPTIONS = {
  ...{ scene: text, contestant: text, repeats: text, against: text, delay: text, mbps: text },
  ...{
    seconds: text,
    photos: text,
    keep: flag,
    http1: flag,
    threads: flag,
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

function parse(args: string[]) {
  const { values } = parseArgs({ args, options: OPTIONS })
  const { against, photos } = values
  if (against && !existsSync(join(against, 'src/index.ts')))
    throw new Error(`${against} has no src/index.ts.`)
  if (photos && !existsSync(photos)) throw new Error(`There is no folder ${photos}.`)
  const contestants = namesOf('contestant', values.contestant, ENTRANTS)
  const delayMs = numberOf('delay', values.delay, 0)
  const scenes = (namesOf('scene', values.scene, SCENES) ?? (Object.keys(DEFAULT_SCENES) as SceneName[])).map(
    (name) => {
      const scene: Scene = SCENES[name]
      return {
        ...scene,
        name,
        entrants: entrantsOf(contestants ?? scene.contestants, against),
        ...(delayMs !== undefined && { delayMs, title: `${scene.title}, changed to ${delayMs} ms` }),
      }
    },
  )
  return {
    ...values,
    scenes,
    photos: photos ?? WALLPAPER_FOLDER,
    repeats: numberOf('repeats', values.repeats, 1) ?? 3,
    seconds: numberOf('seconds', values.seconds, 1) ?? 360,
    megabitsPerSecond: numberOf('mbps', values.mbps, 0.1),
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
