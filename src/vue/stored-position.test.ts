import { afterEach, expect, test, vi } from 'vitest'
import versionOne from '../feed/test-support/snapshot-v1.json'
import { readPosition } from './stored-position'

const head = { columnCount: 2, tileWidthPx: 100, columns: [0, 1], topsPx: [-50, -80], heightsPx: [34, 64] }
afterEach(() => vi.restoreAllMocks())

test('a sound position is kept', () => {
  const position = { index: 4, offsetPx: 0, head }
  expect([readPosition(versionOne, 5), readPosition({ position }, 5)]).toEqual([
    versionOne.position,
    position,
  ])
  expect(readPosition(undefined, 0)).toBe(null)
})

test.each(['top', { index: 5, offsetPx: 0 }, { index: 1, offsetPx: null }])(
  'the position %j is dropped with a warning',
  (position) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    expect(readPosition({ position }, 5)).toBe(null)
    expect(warn.mock.calls).toEqual([[expect.stringContaining('position is damaged')]])
  },
)
