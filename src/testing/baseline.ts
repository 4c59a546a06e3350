import type { TestInfo } from '@playwright/test'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, relative } from 'node:path'
import { compareCaptures, readTolerance, UnreadableImage } from './compare'
import type { VibeCapture, VibeTolerance } from './types'

export interface BaselineProblem {
  message: string
  /** There was no baseline, and the capture has become it. */
  isWritten: boolean
}

/**
 * Holds a capture against its baseline, where and as Playwright's own snapshots are kept and updated.
 * Returns what is wrong, or null.
 */
export async function checkBaseline(
  capture: VibeCapture,
  name: string,
  testInfo: TestInfo,
  tolerance: VibeTolerance,
): Promise<BaselineProblem | null> {
  readTolerance(tolerance)
  if (testInfo.project.ignoreSnapshots) return null
  const stem = name.replace(/\.png$/i, '')
  const path = testInfo.snapshotPath(...`${stem}.png`.split('/'))
  const mode = testInfo.config.updateSnapshots
  const isUpdating = mode === 'all' || mode === 'changed'
  const expected = existsSync(path) ? readFileSync(path) : null
  const comparison = expected && compareWithFile(capture, expected, tolerance)
  if (comparison?.matches && mode !== 'all') return null
  if (isUpdating) {
    write(path, capture.png)
    return null
  }

  // Playwright's HTML report shows attachments with these three endings as one image comparison.
  const files = []
  for (const [role, png] of Object.entries({ expected, actual: capture.png, diff: comparison?.diff })) {
    if (!png) continue
    const file = testInfo.outputPath(`${stem}-${role}.png`)
    write(file, png)
    await testInfo.attach(`${stem}-${role}.png`, { path: file, contentType: 'image/png' })
    files.push(`${`${role}:`.padEnd(9)} ${shorten(role === 'expected' ? path : file)}`)
  }
  if (comparison) {
    const advice = 'If the change is meant, run Playwright with --update-snapshots.'
    const lines = [`"${stem}" does not match its baseline. ${comparison.message}`, ...files, advice]
    return { message: lines.join('\n'), isWritten: false }
  }
  if (isCi() || mode === 'none') {
    const advice = 'Run Playwright with --update-snapshots, and commit the file.'
    const lines = [`There is no baseline at ${shorten(path)}. ${advice}`, ...files]
    return { message: lines.join('\n'), isWritten: false }
  }
  write(path, capture.png)
  const message = `There was no baseline, so ${shorten(path)} has been written. Look at it, then run the test again.`
  return { message, isWritten: true }
}

function compareWithFile(capture: VibeCapture, expected: Buffer, tolerance: VibeTolerance) {
  try {
    return compareCaptures(capture, expected, tolerance)
  } catch (error) {
    if (error instanceof UnreadableImage) return { matches: false, message: error.message, diff: null }
    throw error
  }
}

function write(path: string, png: Buffer): void {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, png)
}

const shorten = (path: string) => relative(process.cwd(), path)

const isCi = () => !['', '0', 'false'].includes(process.env.CI ?? '')
