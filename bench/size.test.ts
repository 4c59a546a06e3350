import { expect, it } from 'vitest'
import { measureSize } from './runner/size'

it('stays within its size', { timeout: 120_000 }, async () => {
  const { beforePixiKb, canvas2dKb, webglKb } = await measureSize()
  expect(Math.max(canvas2dKb, webglKb)).toBeLessThanOrEqual(110)
  // The target is 40 kB and is not met (docs/performance.md). This keeps the gap from growing.
  expect(beforePixiKb).toBeLessThanOrEqual(52)
})
