import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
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

/** A fresh Vite app outside the checkout, with the README's first example as its App.vue. */
export class App {
  /** Holds the app, and whatever it is installed from. */
  readonly scratch = mkdtempSync(join(tmpdir(), 'vibe-canvas-'))
  readonly folder = join(this.scratch, 'app')
  private readonly stops: (() => Promise<unknown>)[] = []

  async install(...packages: string[]) {
    mkdirSync(this.folder)
    cpSync(join(CHECKOUT, 'package-tests/app'), this.folder, { recursive: true })
    const example = readExamples(readCheckout('README.md')).find(({ extension }) => extension === 'vue')
    writeFileSync(join(this.folder, 'src/App.vue'), example.code)
    writeFileSync(join(this.folder, 'package.json'), '{ "private": true, "type": "module" }')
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
    return this.serve('dev')
  }

  async serveBuild() {
    await this.run(['npx', 'vite', 'build', '--base', SUB_PATH])
    return this.serve('preview', '--base', SUB_PATH)
  }

  async remove() {
    await Promise.all(this.stops.map((stop) => stop()))
    rmSync(this.scratch, { recursive: true, force: true, maxRetries: 3 })
  }

  /** Starts Vite on a free port, and gives its address. */
  private serve(...args: string[]): Promise<string> {
    const command = ['node_modules/vite/bin/vite.js', ...args, '--host', '127.0.0.1', '--port', '0']
    const vite = spawn(process.execPath, command, { cwd: this.folder, env: ENV })
    const exited = once(vite, 'exit')
    this.stops.push(() => (vite.kill(), exited))
    return new Promise((resolve, reject) => {
      let output = ''
      for (const stream of [vite.stdout, vite.stderr]) {
        stream.on('data', (chunk) => {
          const address = (output += chunk).match(/(http:\/\/127\.0\.0\.1:\d+\S*)\s/)
          if (address) resolve(address[1])
        })
      }
      exited.then(() => reject(new Error(`Vite stopped:\n${output}`)))
    })
  }
}
