import { byScene, summarize, type Row, type Summary } from './results'

/** A figure that is not listed here is its own title. */
const TITLES: Record<string, string> = {
  firstScreenMs: 'First screen, ms',
  firstRequestMs: 'First request, ms',
  askedAtOnce: 'Asked before the worker and Pixi (1 is yes)',
  p95FrameMs: 'p95 frame, ms',
  longestFrameMs: 'Longest frame, ms',
  pendingPercent: 'Pending, %',
  travelledPercent: 'Way covered, %',
  cpuMs: 'CPU, ms',
  mainThreadMs: 'Main thread CPU, ms',
  memoryMb: 'Memory, MB',
  requestCount: 'Requests',
  downloadedKb: 'Pictures downloaded, kB',
  secondMinuteMb: 'Memory in the second minute, MB',
  lastMinuteMb: 'Memory in the last minute, MB',
  minutes: 'Minutes',
  fromFilesMs: 'From 480 px JPEGs, ms',
  fromCellsMs: 'From cached cells, ms',
  blankPercent: 'Blank in screenshots, %',
  coveredPercent: 'Covered at rest, %',
  flingFps: 'Fling, fps',
  flingSettleMs: 'Full after the fling, ms',
  jumpSettleMs: 'Full after the jump, ms',
  frameAfterZoomMs: 'Longest frame after the zoom, ms',
  zoomSettleMs: 'Full after the zoom, ms (500 at least)',
  drawCallsPerRepaint: 'Draw calls a repaint',
  uploadsPerSheet: 'Uploads for each sheet fetched',
  repeatedUploads: 'Bitmaps uploaded again',
  allocatedMbPerSecond: 'Allocated on the main thread, MB/s',
  laidOutMs: 'Mount to layout, ms',
  mountMs: 'Mount to a full screen, ms',
  addedHeapMb: 'Added heap, MB',
  appendMs: '25 appended, ms',
  insertFirstMs: 'One inserted at the front, ms',
  insertMiddleMs: 'One inserted in the middle, ms',
  refetchMs: 'Equal items as new objects, ms',
  sortMs: 'Another order, ms',
  scrubSettleMs: 'Full after letting go, ms',
  sectionRequestCount: 'Sections requested by scrubbing',
  failedRuns: 'Runs that failed',
}

export function markdownTable(header: string[], lines: string[][], textColumnCount = 1): string {
  const rule = header.map((_, column) => (column < textColumnCount ? '---' : '--:'))
  const line = (cells: string[]) => `| ${cells.join(' | ')} |`.replaceAll('<img>', '`<img>`')
  return [header, rule, ...lines].map(line).join('\n')
}

export function formatNumber(value: number): string {
  if (value === Infinity) return 'never'
  return String(Number(value.toFixed(Math.abs(value) < 10 ? 1 : 0)))
}

function format(summary: Summary | null): string {
  if (!summary) return '–'
  const spread = (summary.most - summary.least) / 2
  const hasSpread = summary.median < Infinity && formatNumber(spread) !== '0'
  return formatNumber(summary.median) + (hasSpread ? ` ±${formatNumber(spread)}` : '')
}

/** A Markdown table for each scene: medians, ± half the range. */
export function tables(rows: Row[]): string {
  const tableOf = (members: Row[]) => {
    const { scene, sceneTitle } = members[0]!
    const figures = new Set(members.flatMap(({ runs }) => runs.flatMap(Object.keys)))
    const lines = [...figures].map((figure) => [
      TITLES[figure] ?? figure,
      ...members.map((row) => format(summarize(row, figure))),
    ])
    const header = ['', ...members.map(({ contestantTitle }) => contestantTitle)]
    return `### ${sceneTitle} (\`${scene}\`)\n\n${markdownTable(header, lines)}`
  }
  return byScene(rows).map(tableOf).join('\n\n')
}
