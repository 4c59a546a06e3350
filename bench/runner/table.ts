import { groupsOf, summarize, type Row, type Summary } from './results'
import { LONG_SCROLL_SECONDS } from './runs'

const TITLES: Record<string, string> = {
  fps: 'fps',
  p95FrameMs: 'p95 frame, ms',
  pendingPercent: 'Pending, %',
  travelledPercent: 'Way covered, %',
  longestTaskMs: 'Long task, ms',
  mainThreadMs: 'Main thread, ms',
  cpuMs: 'CPU, ms',
  memoryMb: 'PSS, MB',
  heapMb: 'JS heap, MB',
  firstScreenMs: 'First screen, ms',
  checkPendingPercent: 'Check: pending, %',
  checkBlankPercent: 'Check: blank, %',
  flingFps: 'Fling, fps',
  flingSettleMs: 'After fling, ms',
  jumpSettleMs: 'After jump, ms',
  failedRuns: 'Runs that failed',
  mountMs: 'Mount, ms',
  addedHeapMb: 'Added heap, MB',
  ...Object.fromEntries(
    LONG_SCROLL_SECONDS.map((seconds) => [`memoryAt${seconds}sMb`, `PSS at ${seconds} s, MB`]),
  ),
}

function format(summary: Summary | null): string {
  if (!summary) return '–'
  const digits = summary.median < 10 && summary.most > 0 ? 1 : 0
  const [median, spread] = [summary.median, (summary.most - summary.least) / 2].map((value) =>
    value.toFixed(digits),
  )
  return Number(spread) === 0 ? median! : `${median} ±${spread}`
}

/** A Markdown table for each group: medians, ± half the range. */
export function tables(rows: Row[]): string {
  const line = (cells: string[]) => `| ${cells.join(' | ')} |`
  return groupsOf(rows)
    .map(([group, members]) => {
      const figures = Object.keys(TITLES).filter((figure) => members.some((row) => summarize(row, figure)))
      return [
        `### ${group}\n`,
        line(['', ...members.map(({ contestant }) => contestant.replace('<img>', '`<img>`'))]),
        line(['---', ...members.map(() => '--:')]),
        ...figures.map((figure) =>
          line([TITLES[figure]!, ...members.map((row) => format(summarize(row, figure)))]),
        ),
      ].join('\n')
    })
    .join('\n\n')
}
