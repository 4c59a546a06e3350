import { Linter } from 'eslint'
import { expect, it } from 'vitest'
import { findBreach } from './border-rule.mjs'
import { COMPRESSED_IDIOMS } from './idioms.mjs'

const complaints = (code) =>
  new Linter().verify(code, { rules: { 'no-restricted-syntax': ['error', ...COMPRESSED_IDIOMS] } })

it.each([
  'f((a = 1))',
  'const f = () => (a ??= 1)',
  'a = b = 1',
  'f(), g()',
  'const [a, b] = [1, 2]',
  '[a, b] = [1, 2]',
  'a ? 1 : b ? 2 : 3',
])('refuses %s', (code) => {
  expect(complaints(code)).toMatchObject([{ ruleId: 'no-restricted-syntax' }])
})

it.each(['a += 1', 'for (i = 0; i < 9; i += 2);', 'const [a] = [...b]', 'const [a, b] = f([1, 2])'])(
  'allows %s',
  (code) => expect(complaints(code)).toEqual([]),
)

it.each([
  ['src/feed/feed.ts', '../render/types', 'type', false],
  ['src/render/layout/layout.ts', '../../feed/item', 'value', true],
  ['src/render/layout/layout.ts', '../../feed/feed', 'type', false],
  ['src/render/grid-engine.ts', './layout/layout', 'value', true],
  ['src/render/grid-engine.ts', './layout/masonry/masonry', 'value', false],
  ['src/render/paint/backend.ts', '../canvas/stage-2d', 'lazy', true],
  ['src/render/paint/backend.ts', '../canvas/stage-2d', 'value', false],
  ['src/render/paint/band.ts', '../tiles/tile', 'type', true],
  ['src/render/paint/band.ts', '../tiles/tile', 'value', false],
  ['src/vue/grid/GridSurface.vue', '../../render/paint/band', 'type', false],
  ['src/index.ts', './testing/index', 'value', false],
  ['bench/run.ts', '../media-server', 'value', true],
  ['bench/run.ts', '../demo/app/App.vue', 'value', false],
  ['media-server/index.ts', '../visual-tests/test-support', 'value', false],
])('%s importing %s as %s: allowed is %s', (file, specifier, way, isAllowed) => {
  expect(findBreach(file, specifier, way) === null).toBe(isAllowed)
})
