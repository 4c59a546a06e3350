import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { readExamples } from '../../scripts/examples/read-examples.mjs'
import { CHECKOUT, ENV, run } from './command'

export const SUB_PATH = '/shop/gallery/'

const readCheckout = (path: string) => readFileSync(join(CHECKOUT, path), 'utf8')
export const manifest = JSON.parse(readCheckout('package.json'))

/** The checkout's own version of a package, which npm has in its cache. */
export const locked = (name: string) =>
  `${name}@${JSON.parse(readCheckout(`node_modules/${name}/package.json`)).version}`

/** What the README says to install, from the line that matches, with its checkout at `path`. */
export function readmeInstalls(pattern: RegExp, path: string) {
  const targets = readCheckout('README.md').match(/(?<=^npm install )\S+/gm)
  return targets.find((target) => pattern.test(target)).replace('/path/to/vibe-canvas', path)
}

/** A fresh Vite app outside the checkout, with the README's first example as its App.vue. */
export class App {
  /** Holds the app, and whatever it is installed from. */
  readonly scratch = mkdtempSync(join(tmpdir(), 'vibe-canvas-'))
  readonly folder = join(this.scratch, 'app')
  readonly #stops: (() => Promise<unknown>)[] = []

  constructor() {
    this.copyIn('package-tests/app')
    this.pasteExample('README.md', /<VibeLayout/, 'src/App.vue')
    writeFileSync(join(this.folder, 'package.json'), '{ "private": true, "type": "module" }')
  }

  /** Copies a file or a folder of the checkout. */
  copyIn(from: string, to = '.') {
    cpSync(join(CHECKOUT, from), join(this.folder, to), { recursive: true })
  }

  /** Writes the first example that matches on a page of the manual, as it stands. */
  pasteExample(page: string, pattern: RegExp, to: string) {
    const example = readExamples(readCheckout(page)).find(({ code }) => pattern.test(code))
    writeFileSync(join(this.folder, to), example.code)
  }

  async install(...packages: string[]) {
    const tools = ['vite', '@vitejs/plugin-vue', 'vue-tsc', 'typescript'].map(locked)
    await this.run(['npm', 'install', ...tools, ...packages])
  }

  run(command: string[], env = {}) {
    return run(this.folder, command, env)
  }

  read(path: string) {
    return readFileSync(join(this.folder, path), 'utf8')
  }

  serveSources() {
    return this.#serve('dev')
  }

  async serveBuild() {
    await this.run(['npx', 'vite', 'build', '--base', SUB_PATH])
    return this.#serve('preview', '--base', SUB_PATH)
  }

  async remove() {
    await Promise.all(this.#stops.map((stop) => stop()))
    rmSync(this.scratch, { recursive: true, force: true, maxRetries: 3 })
  }

  /** Starts Vite on a free port, and gives its address. */
  #serve(...args: string[]): Promise<string> {
    const command = ['node_modules/vite/bin/vite.js', ...args, '--host', '127.0.0.1', '--port', '0']
    const vite = spawn(process.execPath, command, { cwd: this.folder, env: ENV })
    const exited = once(vite, 'exit')
    this.#stops.push(() => {
      vite.kill()
      return exited
    })
    return new Promise((resolve, reject) => {
      let output = ''
      for (const stream of [vite.stdout, vite.stderr]) {
        stream.on('data', (chunk) => {
          output += chunk
          const address = output.match(/(http:\/\/127\.0\.0\.1:\d+\S*)\s/)
          if (address) resolve(address[1])
        })
      }
      exited.then(() => reject(new Error(`Vite stopped:\n${output}`)))
    })
  }
}
