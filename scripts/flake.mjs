// Repeats the screenshot tests with random network delays while every core is kept busy.
import { availableParallelism } from 'node:os'
import { parseArgs } from 'node:util'
import { Worker } from 'node:worker_threads'
import { ensureChromium } from './ensure-chromium.mjs'
import { ensurePackages } from './ensure-packages.mjs'
import { fail, run } from './run.mjs'

const USAGE =
  'Usage: npm run test:flake -- [--repeats 20] [--seed <whole number>] [--grep <title pattern>] [spec name ...]'

function readArguments() {
  const options = {
    repeats: { type: 'string', default: '20' },
    seed: { type: 'string', default: String(Math.floor(Math.random() * 1e6)) },
    grep: { type: 'string', default: '.' },
  }
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true })
    if (!/^[1-9]\d*$/.test(values.repeats) || !/^\d+$/.test(values.seed)) fail(USAGE)
    return { ...values, specs: positionals.length > 0 ? positionals : ['screenshots/'] }
  } catch (error) {
    fail(`${error.message}\n${USAGE}`)
  }
}

const { repeats, seed, grep, specs } = readArguments()
ensurePackages()
const env = { CHROMIUM_PATH: await ensureChromium(), JITTER_SEED: seed }

// Threads rather than processes, so that none can outlive this script.
const cores = availableParallelism()
for (let core = 0; core < cores; core++) new Worker('for (;;);', { eval: true }).unref()

console.log(`${repeats} repeats with ${cores} busy threads, and delays from seed ${seed}`)
// A busy machine may take longer; it may not draw anything else.
const passed = run(
  'npx',
  ['playwright', 'test', ...specs, `--grep=${grep}`, `--repeat-each=${repeats}`, '--timeout=240000'],
  env,
)
if (!passed) fail(`Failed. \`npx playwright show-report\` has the images; --seed ${seed} repeats the delays.`)
console.log(`\nNo flake in ${repeats} repeats.`)
process.exit(0)
