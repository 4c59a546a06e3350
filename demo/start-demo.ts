import { createServer, preview, type CommonServerOptions, type Connect } from 'vite'
import { openFolder, type FolderOptions } from '../media-server/folder/folder'
import { MediaHost } from '../media-server/media-host'
import { warmUpScenes } from '../media-server/routes/scene'
import { APP_CONFIG_FILE, builtApp } from './built-app'

export interface DemoOptions extends FolderOptions {
  folder?: string
  /** The first port to try. */
  port?: number
  /** One of this machine's IPv4 addresses, to listen on instead of loopback. */
  address?: string
  /** Whether to open a browser. */
  open?: boolean
  /** Where Vite keeps pre-bundled packages, or with a folder its builds. */
  cacheDir?: string
}

/** The demo app and the media server on one port. */
export async function startDemo(options: DemoOptions = {}) {
  const { port = 5173, address = '127.0.0.1', open = false, cacheDir } = options
  const folder = options.folder === undefined ? undefined : await openFolder(options.folder, options)
  const host = new MediaHost({ address, folder })
  // Vite's own CORS handling would answer before the faults could.
  const listening = { host: address, port, open, cors: false }
  // Compiling some hundreds of modules one by one takes seconds, which someone who came for their photos should not wait.
  const vite = await (folder ? serveBuild : serveSources)(host, listening, cacheDir)
  const { local, network } = vite.resolvedUrls!

  const running = new AbortController()
  if (folder) void folder.prepareSheets()
  else void warmUpScenes(running.signal)
  return {
    url: (local[0] ?? network[0])!,
    host,
    async close() {
      running.abort()
      await Promise.all([folder?.close(), vite.close()])
    },
  }
}

function mediaPlugin(host: MediaHost) {
  const mount = ({ middlewares }: { middlewares: Connect.Server }) => void middlewares.use(host.middleware)
  return { name: 'media-server', configureServer: mount, configurePreviewServer: mount }
}

/** With hot reloading, and Vue's warnings. */
async function serveSources(host: MediaHost, server: CommonServerOptions, cacheDir?: string) {
  const plugins = [mediaPlugin(host)]
  const vite = await createServer({
    configFile: APP_CONFIG_FILE,
    cacheDir,
    clearScreen: false,
    server,
    plugins,
  })
  return vite.listen()
}

async function serveBuild(host: MediaHost, server: CommonServerOptions, cacheDir?: string) {
  const outDir = await builtApp(cacheDir)
  return preview({
    configFile: false,
    clearScreen: false,
    build: { outDir },
    preview: server,
    plugins: [mediaPlugin(host)],
  })
}
