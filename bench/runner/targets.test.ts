import { expect, it } from 'vitest'
import { manualSummary, missedTargets, readmeSummary } from './summary'
import { judge } from './targets'

const row = (contestant, ...runs) => ({ scene: 'large', sceneTitle: 'Large', contestant, runs })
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

it('judges every run where the target says so', () => {
  const runs = [0, 0, 30].map((pendingPercent) => ({ pendingPercent }))
  expect(judge([{ scene: 'webp', contestant: 'hashes', runs }])).toMatchObject([{ value: 30, isMet: false }])
})

it('judges memory only after ten minutes', () => {
  const after = (minutes) => [
    {
      scene: 'long-sheets',
      contestant: 'sheets',
      runs: [{ minutes, secondMinuteMb: 100, lastMinuteMb: 130 }],
    },
  ]
  expect(judge(after(3))).toEqual([])
  expect(judge(after(10))).toMatchObject([{ value: 1.3, isMet: false }])
})

it('names the targets that are missed', () => {
  expect(missedTargets(firstScreens(500))).toEqual([])
  expect(missedTargets(firstScreens(600))).toEqual([['Large', 'First screen, × bare <img>', '1.5', '≤ 1.25']])
})

it('publishes no partial run', () => {
  const results = { machine: '', rows: firstScreens(500) }
  expect(() => manualSummary(results)).toThrow('no fps of sheets in half-96')
  expect(() => readmeSummary(results)).toThrow('no fps of sheets in phone-fling')
})
