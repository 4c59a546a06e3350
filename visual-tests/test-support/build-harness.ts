import vue from '@vitejs/plugin-vue'
import { fileURLToPath } from 'node:url'
import { build } from 'vite'
import { HARNESS_FOLDER, HARNESS_PATH } from './harness-files'

/** A real build, so that lazy chunks and the worker are files of their own, but with Vue's warnings on. */
export default async function buildHarness() {
  process.env.NODE_ENV = 'development'
  await build({
    configFile: false,
    root: fileURLToPath(new URL('page', import.meta.url)),
    base: HARNESS_PATH,
    mode: 'development',
    logLevel: 'error',
    plugins: [vue()],
    build: {
      outDir: HARNESS_FOLDER,
      emptyOutDir: true,
      target: 'es2022',
      minify: false,
      assetsInlineLimit: 0,
      reportCompressedSize: false,
      // Half of Pixi's bytes are comments, and every test parses them.
      rolldownOptions: { output: { comments: false } },
    },
  })
}
