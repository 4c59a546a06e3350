import vue from '@vitejs/plugin-vue'
import type { BuildEnvironmentOptions, Plugin } from 'vite'
import { defineConfig, type TestUserConfig } from 'vitest/config'

/** The grid takes only the data from Lucide's icon files, and this lets their components go. */
export const treeshake = { manualPureFunctions: ['createLucideIcon'] }

/** Lucide gives each stroke a random `key`, which does not compress, and which a fixed drawing has no use for. */
export const withoutIconKeys: Plugin = {
  name: 'without-icon-keys',
  apply: 'build',
  transform: {
    filter: { id: /@lucide\/vue\/dist\/esm\/icons\// },
    handler: (code) => code.replace(/,\s*key: "\w+"/g, ''),
  },
}

/** For bundlers. Pixi stays outside, so that it loads lazily and an app that uses it has one copy. */
const modules: BuildEnvironmentOptions = {
  lib: { entry: { index: 'src/index.ts' }, formats: ['es'], cssFileName: 'style' },
  license: { fileName: 'licenses.md' },
  rolldownOptions: { treeshake, external: [/^vue$/, /^pixi\.js/, /^thumbhash$/] },
}

/** For a script tag: everything but Vue in one file. */
const script: BuildEnvironmentOptions = {
  emptyOutDir: false,
  lib: { entry: 'src/index.ts', formats: ['iife'], name: 'VibeCanvas', fileName: 'vibe-canvas' },
  // In this format, it makes the script add its own styles to the page.
  cssCodeSplit: true,
  license: { fileName: 'vibe-canvas.iife.licenses.md' },
  rolldownOptions: {
    treeshake,
    external: ['vue'],
    output: {
      exports: 'named',
      globals: { vue: 'Vue' },
      postBanner: '/*! vibe-canvas, MIT licence. Notices of what it bundles: vibe-canvas.iife.licenses.md */',
    },
  },
}

/** For Node. Each is built apart, so that it shares no chunk with what a browser loads. */
const forNode = (name: string): BuildEnvironmentOptions => ({
  emptyOutDir: false,
  minify: false,
  lib: { entry: { [name]: `src/${name}/index.ts` }, formats: ['es'] },
  rolldownOptions: { external: [/^node:/, '@playwright/test', 'pixelmatch', 'pngjs', 'sharp'] },
})

const BUILDS: Record<string, BuildEnvironmentOptions> = {
  script,
  testing: forNode('testing'),
  server: forNode('server'),
}

/** Vue keeps the first `document` it sees, so files that load it each get a process. The rest share two. */
const WITH_VUE = ['{src/vue,demo}/**/*.test.ts']
const WITHOUT_VUE = ['{src/feed,src/render,src/server,src/testing,media-server,bench,scripts}/**/*.test.ts']
const unitTests: TestUserConfig = {
  maxWorkers: 2,
  projects: [
    { extends: true, test: { name: 'vue', include: WITH_VUE } },
    { extends: true, test: { name: 'plain', include: WITHOUT_VUE, isolate: false } },
  ],
}

export default defineConfig(({ mode }) => ({
  plugins: [vue(), withoutIconKeys],
  build: { target: 'es2022', ...(BUILDS[mode] ?? modules) },
  test: unitTests,
}))
