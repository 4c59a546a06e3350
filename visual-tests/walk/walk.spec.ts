import { test } from '../test-support'
import { ACTIONS } from './actions'
import { Walk } from './test-support/walk'

/** `WALK_SEEDS` is one seed or a range such as `1-200`, as `npm run test:walk` sets it. */
const [first, last = first] = (process.env.WALK_SEEDS ?? '1-6').split('-').map(Number)
const STEP_COUNT = Number(process.env.WALK_STEPS ?? 50)

for (let seed = first; seed <= last; seed++) {
  test(`random walk, seed ${seed}`, async ({ page, vibe, workerServer }) => {
    test.setTimeout(180_000)
    const walk = new Walk(seed, page, vibe, workerServer)
    try {
      await walk.start()
      for (let step = 0; step < STEP_COUNT; step++) await walk.step(ACTIONS)
    } catch (error) {
      error.message = `${error.message}\n\nSeed ${seed}. Repeat with: npm run test:walk -- ${seed}\n${walk.log.join('\n')}`
      throw error
    }
  })
}
