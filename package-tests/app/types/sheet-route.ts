import { createSheetHandler } from 'vibe-canvas/server'

export const GET: (request: Request) => Promise<Response> = createSheetHandler({
  find: async (ids) => ids.map((id) => (id ? { key: id, read: async () => new Uint8Array() } : undefined)),
  cache: new Map<string, Uint8Array>(),
})

// @ts-expect-error A source needs a key.
createSheetHandler({ find: () => [{ read: () => new Uint8Array() }] })
