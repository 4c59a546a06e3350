import { ENTRANTS, type EntrantName } from './entrants'
import { medianOf, type Results } from './results'
import { SCENES, type SceneName } from './scenes'
import { formatNumber, markdownTable } from './table'
import { judge } from './targets'

interface Line {
  scene: SceneName
  /** Each figure's name, and its text, in which `#` stands for the value. */
  figures: Record<string, string>
  ours?: EntrantName
  rivals?: EntrantName[]
}

const SCROLL = { fps: '# fps', pendingPercent: '#% pending' }
const FILES = { ...SCROLL, memoryMb: '# MB', firstScreenMs: 'first screen # ms' }
const SHEETS = { ...SCROLL, cpuMs: '# ms CPU' }
const EDITS = { appendMs: 'append # ms', insertFirstMs: 'insert first # ms', sortMs: 'sort # ms' }
const MOUNT = { mountMs: 'mount # ms', addedHeapMb: '# MB heap' }
const SCRUB = { fps: 'scrub # fps', scrubSettleMs: 'full after # ms' }

const LINES: Line[] = [
  { scene: 'jpeg-150', figures: FILES, rivals: ['img'] },
  { scene: 'jpeg-0', figures: FILES, rivals: ['img'] },
  { scene: 'webp', figures: FILES, rivals: ['img'] },
  { scene: 'large', figures: FILES, rivals: ['img'] },
  { scene: 'sheets-24', figures: SHEETS, rivals: ['sprites', 'canvas'] },
  { scene: 'sheets-12', figures: SHEETS, rivals: ['canvas'] },
  { scene: 'wall-webgl', figures: { drawCallsPerRepaint: '# draw calls a repaint' }, ours: 'webgl' },
  { scene: 'zoom-100k', figures: { fps: '# fps' } },
  { scene: 'zoom-1m', figures: { fps: '# fps' } },
  { scene: 'array-100k', figures: EDITS, ours: 'array' },
  { scene: 'array-1m', figures: EDITS, ours: 'array' },
  { scene: 'timeline-1k', figures: MOUNT, ours: 'timeline' },
  { scene: 'timeline-1m', figures: { ...MOUNT, ...SCRUB }, ours: 'timeline' },
]

const LONG_SCROLL: Line = {
  scene: 'long',
  figures: {
    allocatedMbPerSecond: 'allocates # MB/s',
    'Memory at 60 s, MB': '# MB after one minute',
    'Memory at 360 s, MB': '# MB after six',
  },
}

/** The table of docs/performance.md. Throws unless the results hold a whole default run. */
export function summary({ machine, rows }: Results): string {
  function cell({ scene, figures }: Line, contestant: EntrantName): string {
    const texts = Object.entries(figures).map(([figure, text]) => {
      const value = medianOf(rows, scene, contestant, figure)
      if (Number.isNaN(value)) throw new Error(`The results have no ${figure} of ${contestant} in ${scene}.`)
      return text.replace('#', formatNumber(value))
    })
    return texts.join(', ')
  }

  const hasLongScroll = rows.some(({ scene }) => scene === LONG_SCROLL.scene)
  const lines = (hasLongScroll ? [...LINES, LONG_SCROLL] : LINES).map((line) => {
    const { scene, ours = 'vibe', rivals = [] } = line
    const title = rows.find((row) => row.scene === scene)?.sceneTitle ?? SCENES[scene].title
    return [
      title,
      cell(line, ours),
      rivals.map((rival) => `${ENTRANTS[rival].title}: ${cell(line, rival)}`).join('; '),
    ]
  })
  const verdicts = judge(rows)
  const metCount = verdicts.filter(({ isMet }) => isMet).length
  const table = markdownTable(['Scene', 'vibe-canvas', 'Compared with'], lines, 3)
  return `${table}\n\n${machine}. ${metCount} of the ${verdicts.length} targets measured are met.`
}
