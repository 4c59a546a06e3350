import { fileURLToPath } from 'node:url'
import { createServer } from 'vite'
import { openFolder } from '../media-server/folder/folder'
import { MediaHost } from '../media-server/media-host'
import { warmUpScenes } from '../media-server/routes/scene'

export interface DemoOptions {
  folder?: string
  /** The first port to try. */
  port?: number
  /** One of this machine's IPv4 addresses, to listen on instead of loopback. */
  address?: string
  /** Where Vite keeps pre-bundled packages. */
  cacheDir?: string
}

/** The demo app and the media server on one port. */
export async function startDemo({ folder, port = 5173, address = '127.0.0.1', cacheDir }: DemoOptions = {}) {
  const host = new MediaHost({ address, folder: folder === undefined ? undefined : await openFolder(folder) })
  const vite = await createServer({
    configFile: fileURLToPath(new URL('./app/vite.config.ts', import.meta.url)),
    cacheDir,
    clearScreen: false,
    // Vite's own CORS handling would answer before the faults could.
    server: { host: address, port, cors: false },
    plugins: [
      { name: 'media-server', configureServer: ({ middlewares }) => void middlewares.use(host.middleware) },
    ],
  })
  await vite.listen()
  const { local, network } = vite.resolvedUrls!

  const running = new AbortController()
  if (!host.folder) void warmUpScenes(running.signal)
  return {
    url: (local[0] ?? network[0])!,
    host,
    openBrowser: () => vite.openBrowser(),
    close() {
      running.abort()
      return vite.close()
    },
  }
}
