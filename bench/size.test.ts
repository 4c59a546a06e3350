import { expect, it } from 'vitest'
import { measureSize, SIZE_TARGETS } from './runner/size'

it('stays within its size', { timeout: 120_000 }, async () => {
  const { beforePixiKb, stylesKb, packagedStylesKb, lazyKb } = await measureSize()
  expect(beforePixiKb - stylesKb + packagedStylesKb).toBeLessThanOrEqual(SIZE_TARGETS.beforePixiKb)
  expect(lazyKb['stage-2d']).toBeLessThanOrEqual(SIZE_TARGETS.stageKb)
  expect(lazyKb['stage-webgl']).toBeLessThanOrEqual(SIZE_TARGETS.stageKb)
})
