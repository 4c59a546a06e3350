import { ensureChromium } from './ensure-chromium.mjs'
import { ensurePackages } from './ensure-packages.mjs'
import { fail, start } from './run.mjs'

// Each name is a script in package.json, and the arguments refuse a forgotten `.only`. Checks have no time
// limits, so they start beside a step, and live on the processor time that it leaves while it waits.
const EVERYTHING = [
  { test: ['test:unit', '--allowOnly=false'], checks: [] },
  { test: ['test:browser', '--forbid-only'], checks: ['typecheck', 'test:examples'] },
  { test: ['test:package', '--forbid-only'], checks: ['lint'] },
]

// The baselines pass through every layout and surface for the least time.
const QUICK = [
  { test: ['test:unit'], checks: ['typecheck', 'lint'] },
  { test: ['test:browser', 'screenshots/baselines'], checks: [] },
]

const given = process.argv.slice(2).join(' ')
if (given !== '' && given !== '--quick')
  fail(
    '`npm test` runs everything. For a part, use `npm run test:quick`, `npm run test:unit -- <name>` or `npm run test:browser -- <name>`.',
  )

ensurePackages()
const env = { CHROMIUM_PATH: await ensureChromium() }
const failed = []
const times = []

async function runScript([script, ...args], options) {
  const startMs = performance.now()
  if (!(await start('npm', ['run', script, '--', ...args], options))) failed.push(script)
  times.push(`${script} ${Math.round((performance.now() - startMs) / 1000)} s`)
}

let checking = Promise.resolve()
for (const { test, checks } of given ? QUICK : EVERYTHING) {
  for (const check of checks) checking = checking.then(() => runScript([check], { inBackground: true }))
  await runScript(test, { env })
}
await checking
console.log(`\n${times.join(', ')}; ${Math.round(process.uptime())} s in all.`)
if (failed.length > 0) fail(`Failed: ${failed.join(', ')}`)
console.log('All passed.')
