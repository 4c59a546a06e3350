import { expect, test } from 'vitest'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { createMemoryHistory, createRouter } from 'vue-router'
import { MarkdownPage } from './MarkdownPage'

async function render(markdown, path = 'docs/viewer.md') {
  const router = createRouter({
    history: createMemoryHistory(),
    routes: [{ path: '/:all(.*)', component: {} }],
  })
  const app = createSSRApp(MarkdownPage, { page: { path, markdown } }).use(router)
  return (await renderToString(app)).replace(/<!--.*?-->| class=""/g, '')
}

test.each([
  ['paging.md#removal', 'docs/viewer.md', '/documentation/paging#removal'],
  ['#slots', 'docs/viewer.md', '/documentation/viewer#slots'],
  ['docs/paging.md', 'README.md', '/documentation/paging'],
  ['../media-server/README.md', 'docs/viewer.md', '/documentation/media-server/README'],
  ['https://vuejs.org/', 'README.md', 'https://vuejs.org/'],
])('the link %s in %s leads to %s', async (href, path, address) => {
  expect(await render(`[text](${href})`, path)).toContain(`<a href="${address}"`)
})

test('headings get the anchors that GitHub gives them', async () => {
  expect(await render('## The `status` field\n## The status field')).toMatch(
    /id="the-status-field".*id="the-status-field-1"/,
  )
})

test('an image is found from the page that names it', async () => {
  expect(await render('![Grid](docs/frame-rates.svg)', 'README.md')).toMatch(
    /<img src="[^"]*\/docs\/frame-rates\.svg" alt="Grid">/,
  )
})

test('HTML stays text, and a link that leads to no page is none', async () => {
  const html = await render('<b>bold</b> [run](javascript:go) [source](../src/index.ts)')
  expect(html).toContain('&lt;b&gt;bold')
  expect(html).not.toContain('<a')
})
