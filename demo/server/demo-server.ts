import { fileURLToPath } from 'node:url'
import { createServer } from 'vite'
import { openFolder } from './folder/folder'
import { MediaHost } from './media-host'
import { warmUpScenes } from './routes/scene'

export interface DemoOptions {
  folder?: string
  /** The first port to try. */
  port?: number
  /** Where Vite keeps pre-bundled packages. */
  cacheDir?: string
}

/** The demo app and the media server on one loopback port. */
export async function startDemo({ folder, port = 5173, cacheDir }: DemoOptions = {}) {
  const host = new MediaHost({ folder: folder === undefined ? undefined : await openFolder(folder) })
  const vite = await createServer({
    configFile: fileURLToPath(new URL('../app/vite.config.ts', import.meta.url)),
    cacheDir,
    clearScreen: false,
    // Vite's own CORS handling would answer before the faults could.
    server: { host: '127.0.0.1', port, cors: false },
    plugins: [
      { name: 'media-server', configureServer: ({ middlewares }) => void middlewares.use(host.middleware) },
    ],
  })
  await vite.listen()

  const running = new AbortController()
  if (!host.folder) void warmUpScenes(running.signal)
  return {
    url: vite.resolvedUrls!.local[0]!,
    host,
    openBrowser: () => vite.openBrowser(),
    close() {
      running.abort()
      return vite.close()
    },
  }
}
