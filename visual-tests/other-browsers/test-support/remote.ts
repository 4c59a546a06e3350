import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

export const WINDOW = { width: 1100, height: 700 }

/** As much of a browser as the checks need. */
export interface Remote {
  version: string
  goto(url: string): Promise<unknown>
  /** The argument and the result travel as JSON. */
  evaluate<Argument, Result>(
    run: (argument: Argument) => Result,
    argument?: Argument,
  ): Promise<Awaited<Result>>
  screenshot(): Promise<Buffer>
  click(x: number, y: number): Promise<unknown>
  /** Straight down, with the left button held. */
  drag(x: number, fromY: number, toY: number): Promise<unknown>
  wheel(x: number, y: number, deltaY: number): Promise<unknown>
  press(key: 'Tab' | 'Enter' | 'Escape' | 'End' | 'ArrowDown' | 'ArrowRight'): Promise<unknown>
  close(): Promise<unknown>
}

export function findProgram(names: string[], advice: string): string {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const path = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
  if (!path) throw new Error(`There is no ${names.join(' or ')} on PATH. ${advice}`)
  return path
}
