import { bundle, chunkNamed, contentOf, filesFor, type BundleOptions } from './bundle'
import type { Server } from './server'

export const EMPTY_PAGE = '/empty.html'

const CATCH_ERRORS = `<script>
  window.errors = []
  addEventListener('error', (event) => errors.push(event.error?.stack ?? event.message))
  addEventListener('unhandledrejection', (event) => errors.push(event.reason?.stack ?? String(event.reason)))
</script>`

function html(head: string): Buffer {
  return Buffer.from(
    `<!doctype html><meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">${head}` +
      '<body style="margin:0"><main style="height:100vh"></main>',
  )
}

/** Builds and serves the page for a component in `page/contestants`, unless it is there, and gives its path. */
export async function servePage(
  { hasPage, putPage }: Server,
  component: string,
  options: BundleOptions,
): Promise<string> {
  const name = options.checkout ? `Other${component}` : component
  const path = `/${name}/index.html`
  if (hasPage(path)) return path
  const source = `import Contestant from '../../bench/page/contestants/${component}.vue'
    import { runStandalone } from '../../bench/page/standalone'
    runStandalone(Contestant)`
  const files = await bundle(name, source, options)
  for (const file of files) putPage(`/${name}/${file.fileName}`, contentOf(file))
  const tags = [...filesFor(files, chunkNamed(files, name))].map(({ fileName }) =>
    fileName.endsWith('.css')
      ? `<link rel="stylesheet" href="${fileName}">`
      : `<script type="module" src="${fileName}"></script>`,
  )
  putPage(path, html(CATCH_ERRORS + tags.join('')))
  putPage(EMPTY_PAGE, html(''))
  return path
}
