import { byScene, summarize, type Row } from './results'

const PANEL = { widthPx: 500, labelPx: 190, barPx: 150, rowPx: 20, titlePx: 34 }
const FULL_FPS = 60

/** Frame rates as bars with their range, two scenes to a line. The pale end of a bar is its pending share. */
export function chart(rows: Row[]): string {
  const groups = byScene(rows.filter((row) => summarize(row, 'travelledPercent')))
  const heightPx = PANEL.titlePx + PANEL.rowPx * Math.max(0, ...groups.map((members) => members.length)) + 8
  const lengthOf = (fps: number) => +((PANEL.barPx * fps) / FULL_FPS).toFixed(1)

  const bar = (row: Row, position: number) => {
    const fps = summarize(row, 'fps')!
    const pending = summarize(row, 'pendingPercent')!.median
    const color = row.contestantTitle.startsWith('vibe') ? '#2563eb' : '#6b7280'
    return `<g transform="translate(${PANEL.labelPx} ${PANEL.titlePx + position * PANEL.rowPx})">
<text x="-8" y="11" text-anchor="end">${row.contestantTitle.replace('<', '&lt;')}</text>
<rect width="${lengthOf(fps.median)}" height="14" fill="${color}" opacity=".25"/>
<rect width="${lengthOf(fps.median * (1 - pending / 100))}" height="14" fill="${color}"/>
<path d="M${lengthOf(fps.least)} 7H${lengthOf(fps.most)}" stroke="#111"/>
<text x="${PANEL.barPx + 8}" y="11">${fps.median.toFixed(0)} fps, ${pending.toFixed(0)}% pending</text></g>`
  }
  const panels = groups.map(
    (members, at) => `<g transform="translate(${(at % 2) * PANEL.widthPx} ${(at >> 1) * heightPx})">
<text x="${PANEL.labelPx}" y="24" font-weight="bold">${members[0]!.sceneTitle}</text>${members.map(bar).join('')}</g>`,
  )
  const size = `width="${2 * PANEL.widthPx}" height="${Math.ceil(groups.length / 2) * heightPx + 8}"`
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="12">
<rect ${size} fill="#fff"/>${panels.join('\n')}</svg>\n`
}
