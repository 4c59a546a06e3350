import { expect, it } from 'vitest'
import { summary } from './summary'
import { judge } from './targets'

const row = (contestant, ...runs) => ({ scene: 'large', contestant, runs })
const firstScreens = (...timesMs) => [
  row('vibe', ...timesMs.map((firstScreenMs) => ({ firstScreenMs }))),
  row('img', { firstScreenMs: 400 }),
]

it('judges the median, and only what was measured', () => {
  expect(judge(firstScreens(900, 500, 450))).toMatchObject([{ value: 1.25, isMet: true }])
  expect(judge(firstScreens(900, 520, 450))).toMatchObject([{ value: 1.3, isMet: false }])
  expect(judge([row('vibe', { failedRuns: 1 })])).toEqual([])
})

it('counts a screen that never filled against the contestant', () => {
  expect(judge(firstScreens(null, null, 100))).toMatchObject([{ value: Infinity, isMet: false }])
})

it('publishes no partial run', () => {
  expect(() => summary({ machine: '', rows: firstScreens(500) })).toThrow('no fps of vibe in jpeg-150')
})
