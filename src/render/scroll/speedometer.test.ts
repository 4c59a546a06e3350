import { expect, it } from 'vitest'
import { Speedometer } from './speedometer'

it('reads a fling at ten frames a second, and no speed in a lone jump', () => {
  const speedometer = new Speedometer()
  speedometer.add(350, 0)
  expect(speedometer.pxPerSecond).toBe(0)
  speedometer.add(350, 100)
  speedometer.add(350, 200)
  expect(speedometer.pxPerSecond).toBe(3500)
})
