import vue from '@vitejs/plugin-vue'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vite'

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url))

export default defineConfig({
  root: here('.'),
  plugins: [vue()],
  resolve: { alias: [{ find: /^vibe-canvas$/, replacement: here('../../src/index.ts') }] },
  // Vite's scan misses the contestants, and a package that it finds later makes it reload the page.
  optimizeDeps: { entries: ['index.html', '../../bench/page/contestants/*.vue'] },
  build: { reportCompressedSize: false },
  server: { warmup: { clientFiles: ['./main.ts'] } },
})
