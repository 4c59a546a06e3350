import { expect, test } from '../test-support'
import { renderOnServer } from './test-support/render-on-server'

test.use({ viewport: { width: 390, height: 700 }, reducedMotion: 'reduce' })

// A mismatch is a Vue warning, which fails any test.
test("a phone hydrates the server's grid with no mismatch, then shows the viewer", async ({ vibe, page }) => {
  const html = await renderOnServer({ resolve: () => {} })
  expect(html).toContain('data-surface-mode="list"')
  await vibe.open()
  await page.evaluate((html) => {
    document.querySelector('#app').innerHTML = html
    harness.feed = harness.createFeed()
    harness.Vue.createSSRApp(harness.VibeLayout, { resolve: harness.feed.resolve }).mount('#app')
  }, html)
  await expect(vibe.root).toHaveAttribute('data-surface-mode', 'fullscreen')
  await expect(vibe.root).toHaveAttribute('data-motionless')
  await expect(page.getByText('1 / 25')).toBeVisible()
  expect(await vibe.feedCalls()).toHaveLength(1)
})
