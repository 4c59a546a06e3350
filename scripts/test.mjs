import { ensureChromium } from './ensure-chromium.mjs'
import { ensurePackages } from './ensure-packages.mjs'
import { fail, start } from './run.mjs'

// Each step is a script in package.json, with arguments that refuse a forgotten `.only`. Checks have no time
// limits, so they can live on the processor time that the tests leave while they wait.
const EVERYTHING = {
  checks: [['typecheck'], ['lint'], ['test:examples']],
  tests: [
    ['test:unit', '--allowOnly=false'],
    ['test:browser', '--forbid-only'],
    ['test:package', '--forbid-only'],
  ],
}

// The baselines pass through every layout and surface for the least time.
const QUICK = {
  checks: [['typecheck'], ['lint']],
  tests: [['test:unit'], ['test:browser', 'screenshots/baselines']],
}

const given = process.argv.slice(2).join(' ')
if (given !== '' && given !== '--quick')
  fail(
    '`npm test` runs everything. For a part, use `npm run test:quick`, `npm run test:unit -- <name>` or `npm run test:browser -- <name>`.',
  )
const { checks, tests } = given ? QUICK : EVERYTHING

ensurePackages()
const env = { CHROMIUM_PATH: await ensureChromium() }
const failed = []
const times = []

async function runInTurn(steps, options) {
  for (const [script, ...args] of steps) {
    const startMs = performance.now()
    if (!(await start('npm', ['run', script, '--', ...args], options))) failed.push(script)
    times.push(`${script} ${Math.round((performance.now() - startMs) / 1000)} s`)
  }
}

await Promise.all([runInTurn(checks, { inBackground: true }), runInTurn(tests, { env })])
console.log(`\n${times.join(', ')}; ${Math.round(process.uptime())} s in all.`)
if (failed.length > 0) fail(`Failed: ${failed.join(', ')}`)
console.log('All passed.')
