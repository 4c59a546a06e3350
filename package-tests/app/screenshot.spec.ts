import { expect, test } from '@playwright/test'
import { compareCaptures, locateVibe } from 'vibe-canvas/testing'

test.use({ launchOptions: { executablePath: process.env.CHROMIUM_PATH } })

test('a comparison names the tile that changed', async ({ page }) => {
  await page.setContent('<body style="background: teal">')
  const body = await page.screenshot()
  await page
    .context()
    .route('https://media.test/**', (route) => route.fulfill({ body, contentType: 'image/png' }))
  await page.goto(`${process.env.APP_URL}script-tag.html?deterministic`)
  const vibe = locateVibe(page, { timeoutMs: 25_000 })
  const before = await vibe.capture()
  await vibe.hoverTile('b')
  const { tiles } = compareCaptures(await vibe.capture(), before)
  expect(tiles.map(({ id }) => id)).toEqual(['b'])
})
