import { gzipSync } from 'node:zlib'
import { bundle, chunkNamed, contentOf, filesFor, type Bundle } from './bundle'

const gzippedKb = (files: Iterable<Bundle[number]>) =>
  [...files].reduce((sum, file) => sum + gzipSync(contentOf(file), { level: 9 }).length, 0) / 1000

/** What the library adds to an app's production build, Vue aside, in gzipped kB. */
export async function measureSize() {
  const files = await bundle('size', `import { VibeLayout } from 'vibe-canvas'\nconsole.log(VibeLayout)`, [
    'vue',
  ])
  const first = filesFor(files, chunkNamed(files, 'size'))
  const lazyKb = (name: string) =>
    gzippedKb([...filesFor(files, chunkNamed(files, name))].filter((file) => !first.has(file)))
  return {
    beforePixiKb: gzippedKb(first),
    stylesKb: gzippedKb([...first].filter(({ fileName }) => fileName.endsWith('.css'))),
    viewerKb: lazyKb('OpenViewer'),
    canvas2dKb: lazyKb('stage-2d'),
    webglKb: lazyKb('stage-webgl'),
  }
}
