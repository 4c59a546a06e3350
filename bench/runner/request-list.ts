import type { LoggedRequest } from './server'

const kindOf = ({ path, isCode }: LoggedRequest) => (isCode ? path.split('?')[0]! : path.split(/[/?]/)[1]!)

/** When each file was asked for and sent, from `startMs` on. Pictures that follow each other share a line. */
export function printRequests(requests: LoggedRequest[], startMs: number): void {
  const groups: LoggedRequest[][] = []
  for (const request of requests.filter(({ atMs }) => atMs >= startMs)) {
    const last = groups.at(-1)
    if (last && kindOf(last[0]!) === kindOf(request)) last.push(request)
    else groups.push([request])
  }
  const lines = groups.map((group) => {
    const sentAtMs = Math.max(...group.map(({ answeredAtMs = NaN }) => answeredAtMs))
    const kb = group.reduce((sum, { bytes = 0 }) => sum + bytes, 0) / 1000
    const numbers = [group[0]!.atMs - startMs, group.at(-1)!.atMs - startMs, sentAtMs - startMs, kb]
    const columns = numbers.map((value) => (Number.isNaN(value) ? '–' : value.toFixed(0)).padStart(8))
    return `${columns.join('')}  ${group.length} × ${kindOf(group[0]!)}`
  })
  console.log(`\nRequests: first asked, last asked and all sent, in ms; kB\n${lines.join('\n')}`)
}
