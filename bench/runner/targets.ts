import type { EntrantName } from './entrants'
import { medianOf, type Row } from './results'
import { TIMELINE_DELAY_MS, type SceneName } from './scenes'
import { markdownTable } from './table'

type Bound = { atLeast: number } | { atMost: number }
type Value = (rows: Row[]) => number
type Target = [scene: SceneName, what: string, value: Value, bound: Bound]

const of =
  (scene: SceneName, figure: string, contestant: EntrantName = 'vibe'): Value =>
  (rows) =>
    medianOf(rows, scene, contestant, figure)

const over =
  (top: Value, bottom: Value): Value =>
  (rows) =>
    top(rows) / bottom(rows)

const against = (scene: SceneName, figure: string, rival: EntrantName) =>
  over(of(scene, figure), of(scene, figure, rival))

const pending = (scene: SceneName): Target => [
  scene,
  'Pending, %',
  of(scene, 'pendingPercent'),
  { atMost: 2 },
]

function scrolling(scene: SceneName): Target[] {
  // In whole frames, since two contestants that both keep up differ by a fraction either way.
  const lead: Value = (rows) => Math.round(of(scene, 'fps')(rows)) - Math.round(of(scene, 'fps', 'img')(rows))
  return [pending(scene), [scene, 'fps more than bare <img>', lead, { atLeast: 0 }]]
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

const TARGETS: Target[] = [
  ...(['jpeg-0', 'jpeg-150'] as const).flatMap((scene): Target[] => [
    ...scrolling(scene),
    [scene, 'Memory, × bare <img>', against(scene, 'memoryMb', 'img'), { atMost: 0.5 }],
  ]),
  ...scrolling('webp'),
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
  ['zoom-100k', 'fps', of('zoom-100k', 'fps'), { atLeast: 45 }],
  ['zoom-1m', 'fps', of('zoom-1m', 'fps'), { atLeast: 45 }],
  ['long', 'Allocated on the main thread, MB/s', of('long', 'allocatedMbPerSecond'), { atMost: 1 }],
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

export function targetTable(rows: Row[]): string {
  const verdicts = judge(rows)
  const lines = verdicts.map(({ scene, what, value, target, isMet }) => [
    scene,
    what,
    String(Number(value.toFixed(2))),
    target,
    isMet ? 'met' : '**missed**',
  ])
  const metCount = verdicts.filter(({ isMet }) => isMet).length
  const count = `${metCount} met, ${verdicts.length - metCount} missed, ${TARGETS.length - verdicts.length} not measured`
  return `### Targets: ${count}\n\n${markdownTable(['Scene', '', 'Measured', 'Target', ''], lines, 2)}`
}
