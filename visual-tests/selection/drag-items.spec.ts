import { expect, LOW_WINDOW, swatchColor, swatchItems, test } from '../test-support'
import { sheetItems } from '../wall/test-support'
import { holding, ids, selectedIds, squares } from './test-support'

test.use(LOW_WINDOW)

const ALBUM = { x: 40, y: 30 }

async function mountWithAlbum(vibe, options) {
  await vibe.mount({
    html: '<div id="album" style="height: 60px"></div><div id="app" style="height: 300px"></div>',
    items: squares(30),
    ...options,
    props: { layout: 'square', columns: 10, dragItems: true, renderer: 'dom', ...options.props },
  })
  await vibe.page.evaluate(() => {
    const album = document.querySelector('#album')
    album.ondragover = (event) => event.preventDefault()
    album.ondrop = (event) => {
      event.preventDefault()
      harness.record('drop', event.dataTransfer.getData('text/uri-list'))
    }
    document.ondragstart = ({ dataTransfer }) =>
      harness.record('carried', dataTransfer.getData('text/uri-list'))
    document.ondragend = () => harness.record('dragend', true)
    const { setDragImage } = DataTransfer.prototype
    DataTransfer.prototype.setDragImage = function (element, x, y) {
      const canvas = element.querySelector('canvas')
      const colorAt = (x, y) => [...canvas.getContext('2d').getImageData(x, y, 1, 1).data].slice(0, 3)
      harness.record('picture', {
        color: colorAt(canvas.width / 2, canvas.height / 2),
        corners: [colorAt(0, 0), colorAt(canvas.width - 1, canvas.height - 1)],
        count: element.textContent,
      })
      setDragImage.call(this, element, x, y)
    }
  })
  await vibe.idle()
}

async function drag(vibe, index, to = ALBUM) {
  const { x, y } = await vibe.tilePoint(index)
  const { mouse } = vibe.page
  await mouse.move(x, y)
  await mouse.down()
  await mouse.move(to.x, to.y, { steps: 4 })
  await mouse.up()
}

const draggedIds = async (vibe) =>
  (await vibe.events('item-dragstart')).map(({ items }) => items.map(({ id }) => id))

test('a tile is dragged alone, or with the selection in feed order, with its picture and a count', async ({
  page,
  vibe,
}) => {
  const items = squares(30)
  items[5] = { ...items[5], url: 'javascript:void 0', preview: { url: items[5].url } }
  await mountWithAlbum(vibe, {
    items,
    props: { renderer: 'canvas', selectedIds: ['item-7', 'gone', 'item-5', 'item-2'] },
  })
  await drag(vibe, 3)
  await drag(vibe, 7)
  expect(await draggedIds(vibe)).toEqual([['item-3'], ['item-2', 'item-5', 'item-7']])
  const urlOf = (n) => new URL(items[n].url, page.url()).href
  expect(await vibe.events('carried')).toEqual([urlOf(3), `${urlOf(2)}\r\n${urlOf(7)}`])
  expect((await vibe.events('drop'))[0]).toBe(urlOf(3))
  const [one, several] = await vibe.events('picture')
  expect(one.color).toBeColor(swatchColor(3))
  expect([one.count, several.count]).toEqual(['', '3'])
  await expect(page.locator('.vibe-drag-picture, [draggable]')).toHaveCount(0)
  expect(await vibe.events('item-click')).toEqual([])
})

for (const [source, items, props] of [
  ['a cell of a sheet made in advance', sheetItems(60, { cell: 16, columns: 8, rows: 8 })],
  ['a cell from sheetUrl', squares(60), { sheetUrl: '/sheets' }],
  ['a file of one pixel', swatchItems(60, { width: 1, height: 1 })],
]) {
  test(`${source} fills the dragged picture to its corners`, async ({ vibe }) => {
    await mountWithAlbum(vibe, { items, props: { renderer: 'canvas', columns: 40, ...props } })
    await drag(vibe, 18)
    const [{ corners }] = await vibe.events('picture')
    for (const corner of corners) expect(corner).toBeColor(swatchColor(18))
  })
}

test('with links and overlays, a drag ends as it should, and clicks work as before', async ({
  page,
  vibe,
}) => {
  await mountWithAlbum(vibe, {
    props: { selectedIds: [], overlayMode: 'active' },
    slots: { 'grid-item-overlay': '<b>{{ index }}</b>' },
  })
  await page.evaluate(() => {
    harness.props.itemHref = ({ id }) => `#${id}`
  })
  await drag(vibe, 16)
  expect(await draggedIds(vibe)).toEqual([['item-16']])
  await expect.poll(() => vibe.events('dragend')).toEqual([true])
  await holding(page, 'Control', () => vibe.clickTile(2))
  expect(await selectedIds(page)).toEqual(ids(2))
  await vibe.clickTile(4)
  expect(await vibe.status()).toMatchObject({ surfaceMode: 'fullscreen', activeIndex: 4 })
})

test('with dragSelect too, only a selected tile is dragged, and the app can refuse', async ({
  page,
  vibe,
}) => {
  await mountWithAlbum(vibe, { props: { selectedIds: [], dragSelect: true } })
  await drag(vibe, 1, await vibe.tilePoint(2))
  expect(await selectedIds(page)).toEqual(ids(1, 2))
  await drag(vibe, 2)
  expect(await draggedIds(vibe)).toEqual([['item-1', 'item-2']])
  await page.evaluate(() => {
    harness.props.onItemDragstart = ({ event }) => event.preventDefault()
  })
  await drag(vibe, 2)
  expect(await vibe.events('drop')).toHaveLength(1)
  expect(await selectedIds(page)).toEqual(ids(1, 2))
})
