import fc from 'fast-check'
import { expect, test } from 'vitest'
import { arrange } from './arrange'

const LETTER_PX = 7
const lettering = {
  fontPx: 12,
  widthOf: (text) => LETTER_PX * text.length,
  shorten(text, mostPx) {
    const count = Math.floor(mostPx / LETTER_PX)
    if (text.length <= count) return text
    return count > 3 ? `${text.slice(0, count - 1).trimEnd()}…` : ''
  },
}
const NOTHING_TAKEN = { topStart: 0, bottomStart: 0, bottom: 0 }
const roomOf = (width, height = width) => ({ width, height, radiusPx: 0, rtl: false, takenPx: NOTHING_TAKEN })
const overlap = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height

const aBadge = fc.record({
  text: fc.string({ maxLength: 30 }),
  icon: fc.constantFrom(null, 'heart'),
  corner: fc.constantFrom('top-start', 'top-end', 'bottom-start', 'bottom-end'),
})
const aRoom = fc.record({
  width: fc.integer({ min: 1, max: 300 }),
  height: fc.integer({ min: 1, max: 300 }),
  radiusPx: fc.nat(200),
  rtl: fc.constant(false),
  takenPx: fc.record({ topStart: fc.nat(34), bottomStart: fc.nat(40), bottom: fc.nat(32) }),
})

test('badges lie inside their tile and apart, and are mirrored right to left', () => {
  const property = fc.property(fc.array(aBadge, { maxLength: 8 }), aRoom, (badges, room) => {
    const placed = arrange(badges, room, lettering)
    for (const [at, badge] of placed.entries()) {
      expect(Math.min(badge.x, badge.y)).toBeGreaterThanOrEqual(0)
      expect(badge.x + badge.width).toBeLessThanOrEqual(room.width)
      expect(badge.y + badge.height).toBeLessThanOrEqual(room.height)
      expect(badge.text || badge.icon).toBeTruthy()
      expect(placed.slice(0, at).some((other) => overlap(badge, other))).toBe(false)
    }
    const mirrored = arrange(badges, { ...room, rtl: true }, lettering)
    expect(mirrored.map(({ x, width }) => room.width - x - width)).toEqual(placed.map(({ x }) => x))
  })
  fc.assert(property, { seed: 20261221, numRuns: 500 })
})

test('as a tile shrinks, text is shortened, then goes, and the icon goes last', () => {
  const badges = [{ text: 'Holiday 2024', icon: 'heart', corner: 'bottom-end' }]
  const shownAt = (px) => arrange(badges, roomOf(px), lettering).map(({ text, icon }) => `${icon} ${text}`)
  expect([200, 80, 50, 12, 8].map(shownAt)).toEqual([
    ['heart Holiday 2024'],
    ['heart Holid…'],
    ['heart '],
    ['heart '],
    [],
  ])
})

test('a long text gives way to a short one and to an icon in the same row', () => {
  const badges = [
    { text: 'A very long name of a file', icon: null, corner: 'bottom-start' },
    { text: '1:05', icon: null, corner: 'bottom-end' },
    { text: '', icon: 'heart', corner: 'bottom-end' },
  ]
  expect(arrange(badges, roomOf(150), lettering).map(({ text }) => text)).toEqual(['A very…', '1:05', ''])
})
