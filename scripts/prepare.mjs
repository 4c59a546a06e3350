// npm runs `prepare`, and not `prepack`, when an app installs from a git URL. It also runs it after every
// install in the checkout, where a build would only cost time, and a broken one would fail the install.
import { realpathSync } from 'node:fs'
import { join } from 'node:path'
import { fail, PROJECT_ROOT, run } from './run.mjs'

const startedIn = join(realpathSync(process.env.INIT_CWD ?? '.'), '/')
if (!startedIn.startsWith(PROJECT_ROOT) && !run('npm', ['run', 'build'])) fail('The build failed.')
