import { ensureChromium } from './ensure-chromium.mjs'
import { ensurePackages } from './ensure-packages.mjs'
import { fail, run, runBeside } from './run.mjs'

// Each is a script in package.json, with arguments that refuse a forgotten `.only`.
const STEPS = [
  ['typecheck'],
  ['test:examples'],
  ['test:unit', '--allowOnly=false'],
  ['test:browser', '--forbid-only'],
  ['test:package', '--forbid-only'],
]

if (process.argv.length > 2)
  fail(
    '`npm test` runs everything. For a part, use `npm run test:unit -- <name>` or `npm run test:browser -- <name>`.',
  )

ensurePackages()
const env = { CHROMIUM_PATH: await ensureChromium() }

// Lint and the first steps each keep only one core busy.
const linting = runBeside('npm', ['run', 'lint'])
const failed = STEPS.filter(([script, ...args]) => !run('npm', ['run', script, '--', ...args], env))
if (!(await linting)) failed.unshift(['lint'])
if (failed.length > 0) fail(`Failed: ${failed.map(([script]) => script).join(', ')}`)
console.log('\nLint, types, examples, and the unit, browser and package tests all passed.')
