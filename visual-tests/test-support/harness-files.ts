import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { MediaServer } from '../../media-server'

export const HARNESS_FOLDER = fileURLToPath(new URL('../../.cache/harness', import.meta.url))
export const HARNESS_PATH = '/harness/'

let files: [path: string, bytes: Buffer][] | undefined

/** Serves the built page from the media server, so that its chunks are logged and can be made to fail. */
export function serveHarness(server: MediaServer, csp?: string) {
  files ??= readdirSync(HARNESS_FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((name) => statSync(join(HARNESS_FOLDER, name)).isFile())
    .map((name) => [HARNESS_PATH + name.replaceAll(sep, '/'), readFileSync(join(HARNESS_FOLDER, name))])
  // On every file, since a worker obeys the policy sent with its own script.
  for (const [path, bytes] of files) server.put(path, bytes, csp ? { 'content-security-policy': csp } : {})
  server.put('/favicon.ico', '')
}
