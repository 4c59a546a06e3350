import fc from 'fast-check'
import { expect, it } from 'vitest'
import { ScrollMap, TALLEST_SCROLL_PX } from './scroll-map'

const tall = new ScrollMap(-500, 80_000_000, 800)

it('only offsets content that fits in an element', () => {
  const map = new ScrollMap(-500, 9500, 800)
  expect([map.nativeHeightPx, map.shiftAtNative(4000), map.shiftAtHeight(9000)]).toEqual([10_000, -500, -500])
})

it('maps the ends of the element onto the ends of taller content', () => {
  const lastPx = TALLEST_SCROLL_PX - 800
  expect([tall.shiftAtNative(0), lastPx + tall.shiftAtNative(lastPx)]).toEqual([-500, 80_000_000 - 800])
})

it('maps both ways alike', () => {
  const roundTrip = fc.property(fc.nat(TALLEST_SCROLL_PX - 800), (nativePx) => {
    const shiftPx = tall.shiftAtNative(nativePx)
    expect(tall.shiftAtHeight(nativePx + shiftPx)).toBeCloseTo(shiftPx, 3)
  })
  fc.assert(roundTrip, { seed: 20 })
})
