import type { MediaServer } from '../../media-server'
import { CONTESTANTS } from '../page/contestants'
import { bundle, chunkNamed, contentOf, filesFor } from './bundle'

const TYPES: Record<string, string> = { js: 'text/javascript', css: 'text/css', html: 'text/html' }

export const EMPTY_PAGE = '/empty.html'

function html(head: string): Buffer {
  return Buffer.from(
    `<!doctype html><meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">${head}` +
      '<body style="margin:0"><main style="height:100vh"></main>',
  )
}

/** Builds a page for each contestant's component, and serves it at `/<component>/index.html`. */
export async function servePages(server: MediaServer): Promise<void> {
  const put = (path: string, bytes: Buffer) =>
    server.put(path, bytes, { 'content-type': TYPES[path.split('.').at(-1)!]! })
  put(EMPTY_PAGE, html(''))
  for (const name of new Set(Object.values(CONTESTANTS).map(({ component }) => component))) {
    const files = await bundle(
      name,
      `import Contestant from '../../bench/page/contestants/${name}.vue'
       import { runStandalone } from '../../bench/page/standalone'
       runStandalone(Contestant)`,
    )
    for (const file of files) put(`/${name}/${file.fileName}`, contentOf(file))
    const tags = [...filesFor(files, chunkNamed(files, name))].map(({ fileName }) =>
      fileName.endsWith('.css')
        ? `<link rel="stylesheet" href="${fileName}">`
        : `<script type="module" src="${fileName}"></script>`,
    )
    put(`/${name}/index.html`, html(tags.join('')))
  }
}
