import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { MediaHost, type MediaHostOptions } from './media-host'

export interface MediaServerOptions extends MediaHostOptions {
  /** Default: any free port. */
  port?: number
}

export type MediaServer = MediaHost & {
  origin: string
  /** The same content on another port, for cross-origin requests. */
  secondOrigin: string
  /** Cuts every open connection, stalled ones included. */
  dropConnections(): void
  close(): Promise<void>
}

export async function startMediaServer(options: MediaServerOptions = {}): Promise<MediaServer> {
  const host = new MediaHost(options)
  const servers = [await listen(host, options.port ?? 0), await listen(host, 0)] as const
  const dropConnections = () => servers.forEach((server) => server.closeAllConnections())
  return Object.assign(host, {
    origin: originOf(servers[0]),
    secondOrigin: originOf(servers[1]),
    dropConnections,
    async close() {
      const closed = servers.map((server) => once(server.close(), 'close'))
      dropConnections()
      await Promise.all(closed)
    },
  })
}

async function listen(host: MediaHost, port: number): Promise<Server> {
  // With Node's five seconds, a slow client can reuse a connection just as it is being closed.
  const server = createServer({ keepAliveTimeout: 120_000 }, host.middleware).listen(port, '127.0.0.1')
  await once(server, 'listening')
  return server
}

function originOf(server: Server): string {
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}
