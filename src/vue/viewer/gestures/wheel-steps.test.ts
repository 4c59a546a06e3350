import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createWheelSteps } from './wheel-steps'

/** A trackpad flick: a short rise, then inertia that decays to nothing. */
function flick(peakPx, decay = 0.95) {
  const deltas = [0.05, 0.2, 0.5, 0.8].map((share) => Math.round(peakPx * share))
  for (let px = peakPx; Math.abs(px) >= 1; px *= decay) deltas.push(Math.round(px))
  return deltas
}

function stepsOf(deltas, gapMs = 16) {
  const stepOf = createWheelSteps()
  return deltas.map((delta, index) => stepOf(delta, index * gapMs)).filter(Boolean)
}

test('one flick is one step, whatever its strength, decay and event rate', () => {
  const shape = [fc.integer({ min: 15, max: 600 }), fc.integer({ min: 85, max: 98 }), fc.constantFrom(8, 16)]
  fc.assert(
    fc.property(...shape, (peakPx, decay, gapMs) => {
      expect(stepsOf(flick(peakPx, decay / 100), gapMs)).toEqual([1])
    }),
    { seed: 1 },
  )
})

test('events that a busy page merged are no new gesture', () => {
  const deltas = flick(120)
  deltas.splice(
    40,
    6,
    deltas.slice(40, 46).reduce((sum, px) => sum + px),
  )
  expect(stepsOf(deltas)).toEqual([1])
})

test('a second flick during the inertia of the first is a second step', () => {
  expect(stepsOf([...flick(120).slice(0, 50), ...flick(120)])).toEqual([1, 1])
  expect(stepsOf([...flick(120).slice(0, 10), ...flick(-120)])).toEqual([1, -1])
})

test('a mouse steps once a notch, and steadily when spun', () => {
  expect(stepsOf([100, 100, -100], 300)).toEqual([1, 1, -1])
  expect(stepsOf(Array(20).fill(100), 50)).toHaveLength(4)
})

test('a resting hand does nothing', () => {
  expect(stepsOf([1, -1, 2, 0, 1, -2, 3])).toEqual([])
})
