// Runs the random walk for many seeds, or for one.
import { ensureChromium } from './ensure-chromium.mjs'
import { ensurePackages } from './ensure-packages.mjs'
import { fail, run } from './run.mjs'

const [seeds = '1-200', ...playwrightArguments] = process.argv.slice(2)
if (!/^\d+(-\d+)?$/.test(seeds)) fail('Usage: npm run test:walk -- [a seed, or a range such as 1-200]')

ensurePackages()
const env = { CHROMIUM_PATH: await ensureChromium(), WALK_SEEDS: seeds }
if (!run('npx', ['playwright', 'test', 'walk.spec', ...playwrightArguments], env))
  fail('The walk has found a fault. Each failure above lists its steps.')
