import type { EntrantName } from './entrants'
import { medianOf, type Results, type Row } from './results'
import { OPTIONAL_SCENES, type SceneName } from './scenes'
import { formatNumber, markdownTable } from './table'
import { formatMeasured, judge } from './targets'

type Contestant = EntrantName | 'handler' | 'sharp'

interface Line {
  scene: SceneName | 'handler'
  /** Each figure's name, and its text, in which `#` stands for the value. */
  figures: Record<string, string>
  ours?: Contestant
  /** Added to the scene's title. */
  variant?: string
  rivals?: Contestant[]
}

const SCROLL = { fps: '# fps', pendingPercent: '#% pending' }
const START = { ...SCROLL, firstScreenMs: 'first screen # ms' }
const FILES = { ...START, memoryMb: '# MB' }
const SHEETS = { ...SCROLL, cpuMs: '# ms CPU' }
const EDITS = { appendMs: 'append # ms', insertFirstMs: 'insert first # ms', sortMs: 'sort # ms' }
const MOUNT = { mountMs: 'mount # ms', addedHeapMb: '# MB heap' }
const SCRUB = { fps: 'scrub # fps', scrubSettleMs: 'full after # ms' }
const MAKING = { fromFilesMs: '# ms from JPEGs', fromCellsMs: '# ms from cached cells' }
const LONG = {
  allocatedMbPerSecond: 'allocates # MB/s',
  secondMinuteMb: '# MB in the second minute',
  lastMinuteMb: '# MB in the last',
  minutes: '# minutes in all',
}

const WITH_SHEETS = { ours: 'sheets', variant: '`sheetUrl`' } as const
const FILE_EACH = { variant: 'a file each' }

const MANUAL_LINES: Line[] = [
  { scene: 'half-96', ...WITH_SHEETS, figures: START, rivals: ['img', 'canvas-sheets'] },
  { scene: 'half-96', ours: 'badges', variant: '`sheetUrl`, two badges a tile', figures: SCROLL },
  { scene: 'phone', ...FILE_EACH, figures: { ...START, ...SHEETS }, rivals: ['img'] },
  { scene: 'phone-half', ...FILE_EACH, figures: START, rivals: ['img'] },
  { scene: 'phone-half', ...WITH_SHEETS, figures: START },
  { scene: 'phone-fling', ...FILE_EACH, figures: SCROLL, rivals: ['img'] },
  { scene: 'phone-fling', ...WITH_SHEETS, figures: SCROLL },
  { scene: 'webp', figures: FILES, rivals: ['img'] },
  { scene: 'webp', ours: 'hashes', variant: 'ThumbHashes', figures: FILES },
  { scene: 'jpeg-150', figures: FILES, rivals: ['img'] },
  { scene: 'large', figures: FILES, rivals: ['img'] },
  { scene: 'sheets-24', figures: SHEETS, rivals: ['sprites', 'canvas'] },
  { scene: 'sheets-12', figures: SHEETS, rivals: ['canvas'] },
  { scene: 'wall-webgl', figures: { drawCallsPerRepaint: '# draw calls a repaint' }, ours: 'webgl' },
  { scene: 'zoom-1m', figures: { fps: '# fps' } },
  { scene: 'array-100k', figures: EDITS, ours: 'array' },
  { scene: 'array-1m', figures: EDITS, ours: 'array' },
  { scene: 'timeline-1k', figures: MOUNT, ours: 'timeline' },
  { scene: 'timeline-1m', figures: { ...MOUNT, ...SCRUB }, ours: 'timeline' },
  { scene: 'handler', figures: MAKING, ours: 'handler', rivals: ['sharp'] },
  { scene: 'long', figures: LONG },
  { scene: 'long-sheets', ...WITH_SHEETS, figures: LONG },
]

const README_LINES: Line[] = [
  { scene: 'phone-fling', ...WITH_SHEETS, figures: SCROLL, rivals: ['img'] },
  { scene: 'phone-half', ...WITH_SHEETS, figures: START, rivals: ['img'] },
  { scene: 'phone-half', ...FILE_EACH, figures: START, rivals: ['img'] },
  { scene: 'half-96', ...WITH_SHEETS, figures: START, rivals: ['img'] },
  { scene: 'webp', figures: { ...SCROLL, memoryMb: '# MB' }, rivals: ['img'] },
  { scene: 'large', figures: START, rivals: ['img'] },
  { scene: 'sheets-24', figures: SCROLL, rivals: ['sprites'] },
]

const titleOf = (rows: Row[], scene: string) => rows.find((row) => row.scene === scene)?.sceneTitle

/** Throws unless the results hold a whole default run. */
function table(rows: Row[], lines: Line[]): string {
  function cell({ scene, figures }: Line, contestant: Contestant): string {
    const texts = Object.entries(figures).map(([figure, text]) => {
      const value = medianOf(rows, scene, contestant, figure)
      if (Number.isNaN(value)) throw new Error(`The results have no ${figure} of ${contestant} in ${scene}.`)
      return text.replace('#', formatNumber(value))
    })
    return texts.join(', ')
  }

  function rivalCell(line: Line, rival: Contestant): string {
    const figures = cell(line, rival)
    const row = rows.find(({ scene, contestant }) => scene === line.scene && contestant === rival)!
    return `${row.contestantTitle}: ${figures}`
  }

  const cells = lines
    .filter(({ scene }) => !(scene in OPTIONAL_SCENES) || rows.some((row) => row.scene === scene))
    .map((line) => [
      [titleOf(rows, line.scene), line.variant].filter(Boolean).join('; '),
      cell(line, line.ours ?? 'vibe'),
      (line.rivals ?? []).map((rival) => rivalCell(line, rival)).join('; '),
    ])
  return markdownTable(['Scene', 'vibe-canvas', 'Compared with'], cells, 3)
}

function tally(rows: Row[]): string {
  const verdicts = judge(rows)
  return `${verdicts.filter(({ isMet }) => isMet).length} of the ${verdicts.length} targets measured are met`
}

export function missedTargets(rows: Row[]): string[][] {
  return judge(rows)
    .filter(({ isMet }) => !isMet)
    .map(({ scene, what, value, target }) => [titleOf(rows, scene)!, what, formatMeasured(value), target])
}

/** The figures of docs/performance.md, and the targets that they miss. */
export function manualSummary({ machine, rows }: Results): string {
  const figures = `${table(rows, MANUAL_LINES)}\n\n${machine}. ${tally(rows)}.`
  const missed = missedTargets(rows)
  if (missed.length === 0) return figures
  return `${figures} These are missed:\n\n${markdownTable(['Scene', 'Figure', 'Measured', 'Target'], missed, 2)}`
}

export function readmeSummary({ rows }: Results): string {
  const rest = missedTargets(rows).length > 0 ? '; [Performance](docs/performance.md) names the others' : ''
  return `${table(rows, README_LINES)}\n\n"Pending" is the share of tiles in view with no picture. ${tally(rows)}${rest}.`
}
