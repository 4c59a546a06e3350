import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { PROJECT_FOLDER } from './bundle'

export const RESULTS_FOLDER = join(PROJECT_FOLDER, 'bench', 'results')

/** Null where a contestant cannot do the thing, or never finished it. */
export type Figures = Record<string, number | null>

export interface Row {
  scene: string
  sceneTitle: string
  contestant: string
  contestantTitle: string
  runs: Figures[]
}

export interface Results {
  machine: string
  rows: Row[]
}

export interface Summary {
  median: number
  least: number
  most: number
}

export function readResults(): Results {
  return JSON.parse(readFileSync(join(RESULTS_FOLDER, 'results.json'), 'utf8')) as Results
}

/** A run that never finished the thing counts as endless, so that it cannot improve the median. */
export function summarize(row: Row | undefined, figure: string): Summary | null {
  const given = (row?.runs ?? []).map((run) => run[figure]).filter((value) => value !== undefined)
  if (given.length === 0) return null
  // Failures are counted, not averaged.
  if (figure === 'failedRuns') return { median: given.length, least: given.length, most: given.length }
  const values = given.map((value) => value ?? Infinity).sort((a, b) => a - b)
  const middle = (values.length - 1) / 2
  return {
    median: (values[Math.floor(middle)]! + values[Math.ceil(middle)]!) / 2,
    least: values[0]!,
    most: values.at(-1)!,
  }
}

export function summaryOf(rows: Row[], scene: string, contestant: string, figure: string): Summary | null {
  const row = rows.find((row) => row.scene === scene && row.contestant === contestant)
  return summarize(row, figure)
}

/** NaN where it was not measured. */
export function medianOf(rows: Row[], scene: string, contestant: string, figure: string): number {
  return summaryOf(rows, scene, contestant, figure)?.median ?? NaN
}

export function byScene(rows: Row[]): Row[][] {
  return [...new Set(rows.map(({ scene }) => scene))].map((scene) =>
    rows.filter((row) => row.scene === scene),
  )
}
