import { swatchCell } from '../../media-server/shared/swatch-sheet'
import { audioItem, CLIPS, expect, swatchColor, swatchItem, swatchUrl, test, videoItem } from './test-support'

test.use({ reducedMotion: 'reduce' })

const widthsAsked = (server, path) =>
  server.requestsTo(path).map(({ url }) => Number(new URL(url, server.origin).searchParams.get('w')))

test.describe('over a grid', () => {
  test('the viewer opens on the tile’s picture, and downloads no preview again', async ({
    page,
    server,
    vibe,
    viewer,
  }) => {
    // The second origin sends `Vary: Origin`.
    const origin = server.secondOrigin
    server.faults.add({ path: '/swatch/0.png', hold: true })
    server.faults.add({ path: '/swatch/9.png', noStore: true })
    const items = [
      { ...swatchItem(0), preview: { url: swatchUrl(9, { origin }) } },
      swatchItem(1, { origin }),
      { ...audioItem(), preview: { url: swatchUrl(2, { origin }) } },
    ]
    await vibe.mount({ items, props: { canvasBackend: '2d' } })
    await vibe.idle()
    await vibe.clickTile(0)
    expect(await viewer.color()).toBeColor(swatchColor(9))

    await page.keyboard.press('End')
    await viewer.expectItem('audio')
    expect(await viewer.color()).toBeColor(swatchColor(2))
    const downloads = [9, 1, 2].map((swatch) => server.requestsTo(`/swatch/${swatch}.png`).length)
    expect(downloads).toEqual([1, 1, 1])
  })

  test('so it does when elements paint what previewUrl gave, or a sheet', async ({
    page,
    server,
    vibe,
    viewer,
  }) => {
    server.faults.add({ path: /swatch\/[01]\./, hold: true })
    server.faults.add({ path: /swatch/, noStore: true })
    await vibe.open()
    await page.evaluate((cell) => {
      const previewUrl = ({ swatch }, { width }) => (swatch ? cell : harness.swatchUrl(9, { width }))
      return harness.mount({ count: 2, props: { renderer: 'dom', previewUrl } })
    }, swatchCell(21))
    await vibe.idle()
    await vibe.clickTile(0)
    expect(await viewer.color()).toBeColor(swatchColor(9))
    await vibe.call('next')
    expect(await viewer.color()).toBeColor(swatchColor(21))
    expect(server.requestsTo(/swatch\/9|swatch-sheet/)).toHaveLength(2)
  })

  test('a square tile is shown as the middle of its picture', async ({ server, vibe }) => {
    const size = { width: 1200, height: 600 }
    server.faults.add({ path: '/swatch/0.png', hold: true })
    const preview = { url: swatchUrl(9, { ...size, pattern: 'frame' }) }
    const items = [{ ...swatchItem(0, size), preview, color: '#808080' }]
    await vibe.mount({ items, props: { layout: 'square', canvasBackend: '2d' } })
    await vibe.idle()
    await vibe.clickTile(0)
    const { colorAt } = await vibe.pixels()
    expect(colorAt(350, 400)).toBeColor(swatchColor(9))
    expect(colorAt(330, 400)).toBeColor([128, 128, 128])
  })
})

test.describe('with no grid', () => {
  test.use({ viewport: { width: 800, height: 600 } })

  test('viewerUrl gives a picture for the screen, and a zoom or a larger screen gets more', async ({
    page,
    server,
    vibe,
    viewer,
  }) => {
    const original = server.faults.add({ path: '/swatch/0.png', hold: true })
    await vibe.open()
    await page.evaluate(() => {
      const viewerUrl = ({ swatch }, { width }) =>
        harness.swatchUrl(swatch + 10, { width, height: width / 2 })
      return harness.mount({ count: 2, swatch: { width: 2000, height: 1000 }, props: { viewerUrl } })
    })
    await vibe.idle()
    expect(await viewer.color()).toBeColor(swatchColor(10))
    expect(await viewer.frame()).toMatchObject({ width: 800, height: 400 })

    // 800 px at 1.22 times still has a pixel of the 1024 for each.
    await page.mouse.move(400, 300)
    await page.keyboard.down('Control')
    await page.mouse.wheel(0, -20)
    await page.keyboard.up('Control')
    await expect.poll(async () => (await viewer.frame()).width).toBe(977)
    await vibe.idle()
    expect(original.hits).toBe(0)

    await page.keyboard.press('+')
    await expect.poll(() => original.hits).toBe(1)
    expect(await vibe.colorAt(300, 300)).toBeColor(swatchColor(10))
    original.release()
    await vibe.idle()
    expect(await vibe.colorAt(300, 300)).toBeColor(swatchColor(0))

    await vibe.call('next')
    await page.evaluate(() => Object.assign(harness.parent.style, { width: '1400px', height: '700px' }))
    await expect.poll(() => widthsAsked(server, '/swatch/11.png')).toEqual([1024, 1536])
    expect(widthsAsked(server, '/swatch/10.png')).toEqual([1024])
    expect(server.requestsTo('/swatch/1.png')).toEqual([])
  })

  test('Retry asks for fresh URLs, and a new function alone loads nothing again', async ({
    page,
    server,
    vibe,
    viewer,
  }) => {
    const expiry = server.faults.add({ path: /swatch/, status: 403 })
    // As with inline functions in a template, each call gives the component new ones.
    const sign = (signature) =>
      page.evaluate((signature) => {
        harness.props.viewerUrl = () => `/swatch/10.png?${signature}`
        harness.props.previewUrl = () => `/swatch/20.png?${signature}`
      }, signature)
    await viewer.mount({ through: 'items', items: [] })
    await sign('expired')
    await vibe.setProps({ items: [swatchItem(0)] })
    await expect(viewer.slide).toContainText('Could not be loaded')

    await vibe.idle()
    expiry.release()
    await sign('fresh')
    await viewer.button('Retry').click()
    await vibe.idle()
    expect(await viewer.color()).toBeColor(swatchColor(10))
    await sign('fresher')
    await vibe.idle()
    const urls = server.requestsTo(/swatch/).map(({ url }) => url)
    expect(urls.filter((url) => !url.endsWith('expired')).sort()).toEqual([
      '/swatch/10.png?fresh',
      '/swatch/20.png?fresh',
    ])
  })

  test('a preview may be a cell of a sheet, or come from loadPreview', async ({
    page,
    server,
    vibe,
    viewer,
  }) => {
    server.faults.add({ path: /swatch\/[0-3]\./, hold: true })
    const size = { width: 600, height: 600 }
    const outside = { ...swatchCell(21), crop: { x: 250, y: 0, width: 16, height: 16 } }
    const items = [
      { ...swatchItem(0, size), preview: swatchCell(21) },
      { ...swatchItem(1, size), preview: swatchCell(22), supplied: swatchUrl(30) },
      { ...swatchItem(2, size), supplied: swatchUrl(31) },
      { ...swatchItem(3, size), preview: outside, color: '#808080' },
    ]
    await vibe.open()
    await page.evaluate((items) => {
      const loadPreview = async ({ supplied }, { signal }) =>
        supplied && (await fetch(supplied, { signal })).blob()
      return harness.mount({ items, props: { loadPreview } })
    }, items)

    // Each edge of a cell, enlarged 37 times, has nothing of the cell beside it.
    await expect.poll(() => vibe.colorAt(101, 300)).toBeColor(swatchColor(21))
    const { colorAt } = await vibe.pixels()
    for (const [x, y] of [
      [698, 300],
      [400, 1],
      [400, 598],
    ])
      expect(colorAt(x, y)).toBeColor(swatchColor(21))

    for (const color of [swatchColor(30), swatchColor(31), [128, 128, 128]]) {
      await vibe.call('next')
      await expect.poll(() => viewer.color()).toBeColor(color)
    }
    expect(await viewer.assetEvents('asset-errors')).toEqual([])
  })

  test('an item with no url shows its preview, and one with no picture its icon, with no error', async ({
    server,
    vibe,
    viewer,
  }) => {
    server.put('/no-picture', 'text')
    const items = [
      { id: 'image', type: 'image', url: '', preview: { url: swatchUrl(1) } },
      { id: 'poster', type: 'video', url: '', preview: { url: swatchUrl(2) } },
      { id: 'cell', type: 'image', url: '', preview: swatchCell(3, { cell: 100, columns: 2, rows: 2 }) },
      { id: 'clip', type: 'video', url: '', preview: { url: videoItem().url } },
      { id: 'file', type: 'other', url: '' },
      { id: 'track', type: 'audio', url: CLIPS.mp3.url, preview: { url: CLIPS.mp3.url } },
      { ...audioItem('text'), preview: { url: '/no-picture' } },
    ]
    await viewer.open({ items })
    for (const swatch of [1, 2, 3]) {
      await vibe.idle()
      expect(await viewer.color()).toBeColor(swatchColor(swatch))
      await vibe.call('next')
    }
    await viewer.expectPlaying()
    for (const id of ['file', 'track', 'text']) {
      await vibe.call('next')
      await viewer.expectItem(id)
      await expect(viewer.slide.locator('.vibe-item-icon')).toBeVisible()
      await expect(viewer.slide.locator('a, [role=alert]')).toHaveCount(0)
    }
    // Unmounting sends the batch that is being collected.
    await vibe.unmount()
    expect(await viewer.assetEvents('asset-errors')).toEqual([])
  })
})
