import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import typescript from 'typescript'
import { itemsInView } from '../feed/test-support/view'
import { expect, MODEST_WINDOW, test } from '../test-support'

test.use(MODEST_WINDOW)

/** The manual's own code, as a script that reads Vue and the router from globals. */
function readRecipe() {
  const manual = readFileSync(new URL('../../docs/items.md', import.meta.url), 'utf8')
  const block = manual.split('```').find((part) => part.includes('function useItemRoute'))
  const script = block
    .replace(/^ts/, '')
    .replace(/import (.*) from 'vue'/, 'const $1 = Vue')
    .replace(/import (.*) from 'vue-router'/, 'const $1 = VueRouter')
    .replace('export ', '')
  return typescript.transpile(script, { target: typescript.ScriptTarget.ESNext })
}

async function startApp(page) {
  await page.evaluate(() => void Object.assign(window, { Vue: harness.Vue }))
  await page.addScriptTag({
    path: createRequire(import.meta.url).resolve('vue-router/dist/vue-router.global.prod.js'),
  })
  await page.addScriptTag({ content: readRecipe() })
  await page.evaluate(async () => {
    const { createApp, h, shallowRef } = harness.Vue
    const items = shallowRef()
    const Gallery = {
      setup() {
        const { activeId, surfaceMode, itemHref } = useItemRoute()
        const set = (model) => (value) => Object.assign(model, { value })
        const ref = (handle) => Object.assign(harness, { handle })
        const fixed = {
          ref,
          itemHref,
          canvasBackend: '2d',
          'onUpdate:activeId': set(activeId),
          'onUpdate:surfaceMode': set(surfaceMode),
        }
        return () =>
          h(harness.VibeLayout, {
            ...fixed,
            items: items.value,
            activeId: activeId.value,
            surfaceMode: surfaceMode.value,
          })
      },
    }
    const router = VueRouter.createRouter({
      history: VueRouter.createWebHistory(),
      routes: [{ path: '/:all(.*)', component: Gallery }],
    })
    const app = createApp(VueRouter.RouterView).use(router)
    await router.isReady()
    app.mount('#app')
    // Late, as from a query.
    await harness.Vue.nextTick()
    items.value = harness.swatchItems(300)
  })
}

test("the manual's recipe keeps the open item in the URL, through Back, Forward and a reload", async ({
  vibe,
  page,
}) => {
  const expectOpen = async (index) => {
    await expect(page).toHaveURL(new RegExp(`\\?item=item-${index}$`))
    await expect.poll(() => vibe.status()).toMatchObject({ surfaceMode: 'fullscreen', activeIndex: index })
  }
  const expectClosed = async () => {
    await expect(page).toHaveURL(/index\.html$/)
    await expect(vibe.root).toHaveAttribute('data-surface-mode', 'list')
    await vibe.idle()
  }
  await vibe.open()
  await startApp(page)
  await vibe.call('scrollToIndex', 100, { align: 'center' })
  await vibe.idle()
  const before = await itemsInView(page)
  await expect(page.locator('a[href$="?item=item-100"]')).toHaveCount(1)

  await vibe.clickTile(100)
  await expectOpen(100)
  await page.keyboard.press('ArrowDown')
  await expectOpen(101)
  await page.goBack()
  await expectClosed()
  expect(await itemsInView(page)).toEqual(before)
  await page.goForward()
  await expectOpen(101)
  await page.locator('.vibe-viewer').evaluate((viewer) => {
    for (const key of ['Escape', 'Escape'])
      viewer.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }))
  })
  await expectClosed()

  await page.goto(`${page.url()}?item=item-250`)
  await startApp(page)
  await expectOpen(250)
  await page.getByRole('button', { name: 'Back to grid' }).click()
  await expectClosed()
  expect(await itemsInView(page)).toHaveProperty('item-250')
})
