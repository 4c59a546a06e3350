import { isIPv4 } from 'node:net'
import { resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { parseArgs } from 'node:util'
import { ensurePackages } from './ensure-packages.mjs'
import { fail } from './run.mjs'

const USAGE = `Usage: npm start -- [folder] [--port <number>] [--host <address>] [--no-open]

Serves the demo on this machine: a generated feed, or the files of the folder as a timeline.
With --host and this machine's IPv4 address, a phone on the same network can open the generated feed.`

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      port: { type: 'string' },
      host: { type: 'string' },
      'no-open': { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  })
  if (positionals.length > 1) throw new Error('Give one folder, in quotes if its name has spaces.')
  const { host: address } = values
  if (address !== undefined && (!isIPv4(address) || address === '0.0.0.0'))
    throw new Error(`--host needs this machine's IPv4 address, not "${address}".`)
  if (address && positionals.length > 0)
    throw new Error('A folder is not served with --host, since anyone on the network could read it.')
  const port = values.port ?? process.env.PORT
  if (port && !(/^\d+$/.test(port) && Number(port) <= 65535))
    throw new Error(`The port must be a number up to 65535, not "${port}".`)
  return {
    // npm moves to the project's folder, and leaves the user's own in INIT_CWD.
    folder: positionals[0] === undefined ? undefined : resolve(process.env.INIT_CWD ?? '', positionals[0]),
    port: port ? Number(port) : undefined,
    address,
    open: !values['no-open'] && hasDesktop(),
    help: values.help,
  }
}

function hasDesktop({ CI, BROWSER, DISPLAY, WAYLAND_DISPLAY, WSL_DISTRO_NAME } = process.env) {
  return (
    !CI && Boolean(process.platform !== 'linux' || BROWSER || DISPLAY || WAYLAND_DISPLAY || WSL_DISTRO_NAME)
  )
}

/** Prints how the work on a folder goes: on one line in a terminal, and now and then in a log. */
async function reportProgress(folder) {
  const { describeProgress } = await import('../media-server/shared/timeline.ts')
  const { isTTY } = process.stdout
  const print = (text) => process.stdout.write(isTTY ? `\x1b[2K${text}\r` : `${text}\n`)
  while (folder.progress) {
    print(describeProgress(folder.progress))
    await sleep(isTTY ? 250 : 5000)
  }
  print('The folder is indexed.')
  if (isTTY) console.log()
}

let options
try {
  options = readArguments()
} catch (error) {
  fail(`${error.message}\n\n${USAGE}`)
}

if (options.help) {
  console.log(USAGE)
} else {
  ensurePackages()
  // Through the loader of TypeScript, these would take most of a second longer.
  await Promise.all([import('vite'), import('sharp'), import('file-type')])
  const { register } = await import('tsx/esm/api')
  register()
  const { startDemo } = await import('../demo/start-demo.ts')
  const demo = await startDemo(options).catch((error) => fail(error.message))
  console.log(`\nShowing ${options.folder ?? 'a generated feed'} at ${demo.url}\nPress Ctrl+C to stop.`)
  if (demo.host.folder) await reportProgress(demo.host.folder)
}
