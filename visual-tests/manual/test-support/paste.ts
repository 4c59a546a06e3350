import type { Page } from '@playwright/test'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import typescript from 'typescript'
import { compileScript, parse } from 'vue/compiler-sfc'
import { readExamples, toSourceFile } from '../../../scripts/examples/read-examples.mjs'

/** Shown in place of the pictures that examples take from the web. */
export const STAND_IN_SWATCH = 7

const examplesOf = (path: string) =>
  readExamples(readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8'))

/** The first example on a page of the manual that holds `part`. */
export function findExample(path: string, part: string) {
  const example = examplesOf(path).find(({ code }) => code.includes(part))
  if (!example) throw new Error(`${path} has no example with ${part}`)
  return example
}

function toCommonJs(example): string {
  let source = toSourceFile(example, examplesOf('README.md')[0])
  source = source.replaceAll('https://picsum.photos/', `/swatch/${STAND_IN_SWATCH}.png?for=`)
  if (example.extension === 'vue')
    source = compileScript(parse(source).descriptor, { id: 'example', inlineTemplate: true }).content
  const { ModuleKind, ScriptTarget } = typescript
  return typescript.transpile(source, { module: ModuleKind.CommonJS, target: ScriptTarget.ES2022 })
}

/** Mounts an example in the harness page, as the one route of an app. One that takes `photos` gets 100 swatches. */
export async function paste(page: Page, path: string, part: string) {
  const neighbours = examplesOf(path).filter(({ fileName }) => fileName)
  const example = findExample(path, part)
  const modules = Object.fromEntries([
    ['example', toCommonJs(example)],
    ...neighbours.map((file) => [`./${file.fileName.replace(/\.ts$/, '')}`, toCommonJs(file)]),
  ])
  await page.evaluate(() => void Object.assign(window, { Vue: harness.Vue }))
  await page.addScriptTag({
    path: createRequire(import.meta.url).resolve('vue-router/dist/vue-router.global.prod.js'),
  })
  await page.evaluate(async (modules) => {
    const packages = {
      vue: Vue,
      'vue-router': VueRouter,
      'vibe-canvas': harness.library,
      'vibe-canvas/style.css': {},
    }
    function load(name) {
      if (name in packages) return packages[name]
      const exports = {}
      new Function('require', 'exports', modules[name])(load, exports)
      return exports
    }
    const component = load('example').default
    const props = component.props?.photos && { photos: harness.swatchItems(100) }
    const router = VueRouter.createRouter({
      history: VueRouter.createWebHistory(),
      routes: [{ path: '/:all(.*)', component, props }],
    })
    const app = Vue.createApp(VueRouter.RouterView).use(router)
    await router.isReady()
    // As in a new app, where nothing has a height.
    document.querySelector<HTMLElement>('#app').style.height = 'auto'
    app.mount('#app')
    harness.handle = document.querySelector('.vibe')[Symbol.for('vibe-canvas')].handle
  }, modules)
}
