import type { EntrantName } from './entrants'
import { medianOf, summaryOf, type Row } from './results'
import { TIMELINE_DELAY_MS, type SceneName } from './scenes'
import { markdownTable } from './table'

type Bound = { atLeast: number } | { atMost: number }
type Value = (rows: Row[]) => number
type Target = [scene: SceneName | 'handler', what: string, value: Value, bound: Bound]

const of =
  (scene: SceneName, figure: string, contestant: EntrantName = 'vibe'): Value =>
  (rows) =>
    medianOf(rows, scene, contestant, figure)

const over =
  (top: Value, bottom: Value): Value =>
  (rows) =>
    top(rows) / bottom(rows)

const against = (scene: SceneName, figure: string, rival: EntrantName, ours: EntrantName = 'vibe') =>
  over(of(scene, figure, ours), of(scene, figure, rival))

const pending = (scene: SceneName): Target => [
  scene,
  'Pending, %',
  of(scene, 'pendingPercent'),
  { atMost: 2 },
]

const worstPending =
  (contestant: EntrantName): Value =>
  (rows) =>
    summaryOf(rows, 'webp', contestant, 'pendingPercent')?.most ?? NaN

const pendingOverImg: Value = (rows) =>
  of('phone-half', 'pendingPercent')(rows) - of('phone-half', 'pendingPercent', 'img')(rows)

/** A shorter scroll says nothing of the target. */
const memoryGrowth: Value = (rows) => {
  const figure = (name: string) => of('long-sheets', name, 'sheets')(rows)
  return figure('minutes') >= 10 ? figure('lastMinuteMb') / figure('secondMinuteMb') : NaN
}

/** `budgetMs` is what sharp alone has been measured to need on one core. */
function handler(what: string, figure: string, budgetMs: number): Target[] {
  const timeMs = (contestant: string) => (rows: Row[]) => medianOf(rows, 'handler', contestant, figure)
  return [
    ['handler', `${what}, ms`, timeMs('handler'), { atMost: 1.5 * budgetMs }],
    ['handler', `${what}, × bare sharp`, over(timeMs('handler'), timeMs('sharp')), { atMost: 1.5 }],
  ]
}

function keepsUp(scene: SceneName): Target {
  // In whole frames, since two contestants that both keep up differ by a fraction either way.
  const lead: Value = (rows) => Math.round(of(scene, 'fps')(rows)) - Math.round(of(scene, 'fps', 'img')(rows))
  return [scene, 'fps more than bare <img>', lead, { atLeast: 0 }]
}

function arrayEdits(scene: SceneName, contestant: EntrantName, scale: number): Target[] {
  const edit = (what: string, figure: string, mostMs: number): Target => [
    scene,
    `${what}${contestant === 'deep' ? ', deep ref' : ''}, ms`,
    of(scene, figure, contestant),
    { atMost: mostMs * scale },
  ]
  return [
    edit('25 appended', 'appendMs', 16),
    edit('One inserted at the front', 'insertFirstMs', 16),
    edit('One inserted in the middle', 'insertMiddleMs', 16),
    edit('Another order', 'sortMs', 100),
  ]
}

const long = (figure: string) => of('timeline-1m', figure, 'timeline')
const short = (figure: string) => of('timeline-1k', figure, 'timeline')
const bytesPerUnloadedItem: Value = (rows) =>
  ((long('addedHeapMb')(rows) - short('addedHeapMb')(rows)) * 2 ** 20) / 999_000

const SLOW_DEVICE_TARGETS: Target[] = [
  ['half-96', 'With sheetUrl, pending, %', of('half-96', 'pendingPercent', 'sheets'), { atMost: 2 }],
  [
    'half-96',
    'With sheetUrl, fps, × bare canvas',
    against('half-96', 'fps', 'canvas-sheets', 'sheets'),
    { atLeast: 0.9 },
  ],
  [
    'half-96',
    'With sheetUrl, first screen, × bare <img>',
    against('half-96', 'firstScreenMs', 'img', 'sheets'),
    { atMost: 1 },
  ],
  [
    'half-96',
    'With badges, fps, × bare canvas',
    against('half-96', 'fps', 'canvas-sheets', 'badges'),
    { atLeast: 0.85 },
  ],
  ['phone', 'CPU, × bare <img>', against('phone', 'cpuMs', 'img'), { atMost: 1 }],
  ['phone', 'First screen, × bare <img>', against('phone', 'firstScreenMs', 'img'), { atMost: 1.5 }],
  ['phone-half', 'Pending, points over bare <img>', pendingOverImg, { atMost: 10 }],
  ['phone-half', 'fps, × bare <img>', against('phone-half', 'fps', 'img'), { atLeast: 0.8 }],
  [
    'phone-half',
    'First screen, × bare <img>',
    against('phone-half', 'firstScreenMs', 'img'),
    { atMost: 1.5 },
  ],
  ['phone-fling', 'With sheetUrl, pending, %', of('phone-fling', 'pendingPercent', 'sheets'), { atMost: 5 }],
  [
    'phone-fling',
    'With sheetUrl, fps, × bare <img>',
    against('phone-fling', 'fps', 'img', 'sheets'),
    { atLeast: 1.4 },
  ],
]

const TARGETS: Target[] = [
  ...SLOW_DEVICE_TARGETS,
  ['webp', 'Pending in the worst run, %', worstPending('vibe'), { atMost: 2 }],
  ['webp', 'With ThumbHashes, pending in the worst run, %', worstPending('hashes'), { atMost: 2 }],
  keepsUp('webp'),
  pending('jpeg-150'),
  keepsUp('jpeg-150'),
  ['jpeg-150', 'Memory, × bare <img>', against('jpeg-150', 'memoryMb', 'img'), { atMost: 0.5 }],
  ...(['jpeg-150', 'large'] as const).flatMap((scene): Target[] => [
    [scene, 'First screen, × bare <img>', against(scene, 'firstScreenMs', 'img'), { atMost: 1.25 }],
    [scene, 'Asked before the worker and Pixi', of(scene, 'askedAtOnce'), { atLeast: 1 }],
  ]),
  pending('sheets-24'),
  ['sheets-24', 'fps, × bare canvas', against('sheets-24', 'fps', 'canvas'), { atLeast: 0.95 }],
  ['sheets-24', 'CPU, × bare canvas', against('sheets-24', 'cpuMs', 'canvas'), { atMost: 2 }],
  ['sheets-24', 'fps, × CSS sprites', against('sheets-24', 'fps', 'sprites'), { atLeast: 3 }],
  ['sheets-12', 'fps, × bare canvas', against('sheets-12', 'fps', 'canvas'), { atLeast: 0.9 }],
  ['wall-webgl', 'Draw calls a repaint', of('wall-webgl', 'drawCallsPerRepaint', 'webgl'), { atMost: 5 }],
  ['wall-webgl', 'Uploads a sheet', of('wall-webgl', 'uploadsPerSheet', 'webgl'), { atMost: 1 }],
  ['wall-webgl', 'Bitmaps uploaded again', of('wall-webgl', 'repeatedUploads', 'webgl'), { atMost: 0 }],
  ['zoom-1m', 'fps', of('zoom-1m', 'fps'), { atLeast: 45 }],
  ['long', 'Allocated on the main thread, MB/s', of('long', 'allocatedMbPerSecond'), { atMost: 1 }],
  ['long-sheets', 'Memory in the tenth minute, × the second', memoryGrowth, { atMost: 1.2 }],
  ...handler('From JPEGs', 'fromFilesMs', 160),
  ...handler('From cached cells', 'fromCellsMs', 29),
  ...arrayEdits('array-100k', 'array', 1),
  ...arrayEdits('array-100k', 'deep', 1),
  ...arrayEdits('array-1m', 'array', 10),
  [
    'timeline-1m',
    'Mount to layout, × 1,000 items',
    over(long('laidOutMs'), short('laidOutMs')),
    { atMost: 1.5 },
  ],
  [
    'timeline-1m',
    'Mount to a full screen, × 1,000 items',
    over(long('mountMs'), short('mountMs')),
    { atMost: 1.5 },
  ],
  ['timeline-1m', 'Scrubbing, fps', long('fps'), { atLeast: 55 }],
  [
    'timeline-1m',
    'Full after letting go, ms',
    long('scrubSettleMs'),
    { atMost: 2 * TIMELINE_DELAY_MS + 300 },
  ],
  // Under 4 bytes leaves no room for so much as one array with a number for each item.
  ['timeline-1m', 'Heap for each unloaded item, bytes', bytesPerUnloadedItem, { atMost: 3.9 }],
]

/** The targets that the rows hold the figures for, and whether each is met. */
export function judge(rows: Row[]) {
  return TARGETS.flatMap(([scene, what, valueOf, bound]) => {
    const value = valueOf(rows)
    if (Number.isNaN(value)) return []
    const isMet = 'atLeast' in bound ? value >= bound.atLeast : value <= bound.atMost
    const target = 'atLeast' in bound ? `≥ ${bound.atLeast}` : `≤ ${bound.atMost}`
    return { scene, what, value, target, isMet }
  })
}

export const formatMeasured = (value: number) =>
  value === Infinity ? 'never' : String(Number(value.toFixed(2)))

export function targetTable(rows: Row[]): string {
  const verdicts = judge(rows)
  const lines = verdicts.map(({ scene, what, value, target, isMet }) => [
    scene,
    what,
    formatMeasured(value),
    target,
    isMet ? 'met' : '**missed**',
  ])
  const metCount = verdicts.filter(({ isMet }) => isMet).length
  const count = `${metCount} met, ${verdicts.length - metCount} missed, ${TARGETS.length - verdicts.length} not measured`
  return `### Targets: ${count}\n\n${markdownTable(['Scene', '', 'Measured', 'Target', ''], lines, 2)}`
}
