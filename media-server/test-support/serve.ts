import { get } from 'node:http'
import { onTestFinished } from 'vitest'
import { startMediaServer, type MediaServerOptions } from '..'

/** A server that lasts for the current test, with ways to ask it. */
export async function serve(options?: MediaServerOptions) {
  const server = await startMediaServer(options)
  onTestFinished(() => server.close())
  const ask = (path: string, init?: RequestInit) => fetch(server.origin + path, init)
  return {
    server,
    ask,
    json: async (path: string, init?: RequestInit) => (await ask(path, init)).json(),
    bytes: async (path: string) => Buffer.from(await (await ask(path)).arrayBuffer()),
    /** Sends the path and headers as they are, where `fetch` would tidy them. */
    rawStatus: (path: string, headers = {}) =>
      new Promise((resolve, reject) => {
        get(server.origin, { path, headers }, (response) => resolve(response.resume().statusCode)).on(
          'error',
          reject,
        )
      }),
  }
}
