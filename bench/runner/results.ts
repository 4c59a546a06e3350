import type { Figures } from './runs'

export interface Summary {
  median: number
  least: number
  most: number
}

export interface Row {
  /** Rows of one group are compared with each other. */
  group: string
  contestant: string
  runs: Figures[]
}

export function summarize({ runs }: Row, figure: string): Summary | null {
  const values = runs.flatMap((run) => run[figure] ?? []).sort((a, b) => a - b)
  if (values.length === 0) return null
  // Failures are counted, not averaged.
  if (figure === 'failedRuns') return { median: values.length, least: values.length, most: values.length }
  const middle = (values.length - 1) / 2
  return {
    median: (values[Math.floor(middle)]! + values[Math.ceil(middle)]!) / 2,
    least: values[0]!,
    most: values.at(-1)!,
  }
}

export function groupsOf(rows: Row[]): [string, Row[]][] {
  return [...new Set(rows.map(({ group }) => group))].map((group) => [
    group,
    rows.filter((row) => row.group === group),
  ])
}
