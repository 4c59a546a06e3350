import { CELL_SIZES_PX } from '../shared/sheet'
import { HttpError } from './reply'

interface Bounds {
  min: number
  max: number
  fallback: number
}

export function readInteger(url: URL, name: string, { min, max, fallback }: Bounds): number {
  const text = url.searchParams.get(name)
  if (!text) return fallback
  const value = Number(text)
  if (Number.isInteger(value) && value >= min && value <= max) return value
  throw new HttpError(400, `${name} must be a whole number from ${min} to ${max}, not "${text}"`)
}

/** One of `choices`; the first when the query names none. */
export function readChoice<Choice extends string>(
  url: URL,
  name: string,
  choices: readonly Choice[],
): Choice {
  const text = url.searchParams.get(name) || choices[0]
  const choice = choices.find((candidate) => candidate === text)
  if (choice) return choice
  throw new HttpError(400, `${name} must be one of ${choices.join(', ')}, not "${text}"`)
}

export function readFlag(url: URL, name: string): boolean {
  return ['1', 'true'].includes(readChoice(url, name, ['0', '1', 'false', 'true']))
}

export function readCellSize(url: URL): number {
  return Number(readChoice(url, 'cell', CELL_SIZES_PX.map(String)))
}
