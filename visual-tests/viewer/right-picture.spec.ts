import { expect, MODEST_WINDOW, swatchColor, swatchItem, swatchUrl, test } from './test-support'

test.use({ ...MODEST_WINDOW, reducedMotion: 'reduce' })

const PREVIEWS_FROM = 100
const SIZE = { width: 600, height: 400 }

const photo = (n, previewSwatch = PREVIEWS_FROM + n) => ({
  ...swatchItem(n, SIZE),
  preview: { url: swatchUrl(previewSwatch, SIZE) },
})
const photos = Array.from({ length: 12 }, (_, n) => photo(n))

/** No original ever comes, so a slide shows its small picture. */
async function openOnPreviews({ server, vibe }, options) {
  server.faults.add({ path: /swatch\/\d\d?\.png/, hold: true })
  await vibe.mount({ items: photos, ...options })
  await vibe.idle()
  await vibe.clickTile(3)
}

async function expectPreviewOf(viewer, n, previewSwatch = PREVIEWS_FROM + n) {
  await expect(viewer.slide).toHaveAttribute('data-item-id', `item-${n}`)
  await expect.poll(() => viewer.color()).toBeColor(swatchColor(previewSwatch))
}

for (const renderer of ['canvas', 'dom']) {
  test(`${renderer}: after a removal, each slide shows its own tile’s picture`, async ({
    server,
    vibe,
    viewer,
  }) => {
    await openOnPreviews({ server, vibe }, { props: { renderer } })
    await vibe.call('remove', 'item-3')
    await vibe.call('next')
    await vibe.call('next')
    await expectPreviewOf(viewer, 6)
    await expect(viewer.slide.locator('canvas.vibe-preview')).toHaveCount(1)
  })
}

test('so it does after the app has added items and changed a file', async ({ server, vibe, viewer }) => {
  await openOnPreviews({ server, vibe }, { through: 'items', props: { renderer: 'dom' } })
  await vibe.setProps({ items: [photo(20), photo(21), ...photos.with(7, photo(7, 150))] })
  for (let step = 0; step < 3; step++) await vibe.call('next')
  await expectPreviewOf(viewer, 6)
  await vibe.call('next')
  await expectPreviewOf(viewer, 7, 150)
})
