import { CHEAP_PAINTER, expect, MODEST_WINDOW, test } from '../test-support'

test.use({ ...MODEST_WINDOW, ...CHEAP_PAINTER })

// Pages this long reach far below the viewport, so the grid asks for nothing by itself.
const pageSize = 100
const cursors = async (vibe) => (await vibe.feedCalls()).map((call) => call.cursor)
const ids = async (vibe) => (await vibe.call('getItems')).map((item) => item.id)
const range = (start, end) => Array.from({ length: end - start }, (_, index) => `item-${start + index}`)
const expectStatus = (vibe, status) => expect.poll(() => vibe.status()).toMatchObject(status)

test('the handle loads to the end, and then looks for pages added since', async ({ vibe }) => {
  await vibe.mount({ feed: { total: 200, reportTotal: true }, props: { pageSize } })
  await vibe.idle()
  await vibe.call('loadNext')
  expect(await vibe.status()).toMatchObject({ itemCount: 200, total: 200, hasNextPage: false, phase: 'idle' })
  await vibe.scriptFeed({ total: 250 })
  await vibe.call('loadNext')
  expect(await cursors(vibe)).toEqual([null, '100', '100', '200'])
  expect(await ids(vibe)).toEqual(range(0, 250))
})

test('a previous page keeps the active item, and tells v-model', async ({ vibe }) => {
  await vibe.mount({ feed: { previous: true }, props: { pageSize, initialCursor: '100', activeIndex: 40 } })
  await expectStatus(vibe, { currentCursor: '100' })
  await vibe.call('loadPrevious')
  expect(await ids(vibe)).toEqual(range(0, 200))
  expect(await vibe.status()).toMatchObject({
    activeIndex: 140,
    currentCursor: '100',
    hasPreviousPage: false,
  })
  expect(await vibe.events('update:activeIndex')).toEqual([140])
})

test('short pages fill with a count and a countdown, and the lock commits them', async ({ vibe, page }) => {
  await vibe.mount({ feed: { pageLength: 4 }, props: { fillDelayMs: 600_000 } })
  const badge = page.locator('[data-vibe-status="filling"]')
  await expect(badge).toContainText(/4 of 25 · next in 59\d s/)
  await expect(page.getByRole('status')).toHaveText('Finding more')
  expect(await vibe.status()).toMatchObject({ itemCount: 0, fillCursor: '4', fillTargetCount: 25 })
  await vibe.call('lockPageLoading')
  await vibe.call('loadNext')
  await vibe.idle()
  expect([await ids(vibe), await cursors(vibe)]).toEqual([range(0, 4), [null]])
})

test('cancel aborts, ignores the late reply, and is not undone by a half-empty grid', async ({ vibe }) => {
  await vibe.mount({ feed: { pageLength: 2, hold: true }, props: { fillDelayMs: 0 } })
  await vibe.releaseFeed({ keepHolding: true })
  await expect.poll(() => cursors(vibe)).toEqual([null, '2'])
  await vibe.call('cancel')
  await vibe.releaseFeed()
  await vibe.idle()
  expect(await vibe.feedCalls()).toMatchObject([{ aborted: false }, { aborted: true }])
  expect(await vibe.status()).toMatchObject({ itemCount: 2, phase: 'idle', nextCursor: '2' })
})

test('a failure shows its cause and waits for Retry, with or without items', async ({ vibe, page }) => {
  await vibe.mount({ feed: { failures: 1 }, props: { pageSize } })
  await expect(page.locator('[data-vibe-status="failed"]')).toContainText('Scripted failure')
  await vibe.idle()
  expect(await cursors(vibe)).toEqual([null])
  await page.getByRole('button', { name: 'Retry' }).click()
  await expectStatus(vibe, { itemCount: 100, errorMessage: null })

  await vibe.scriptFeed({ failures: 1 })
  await vibe.call('loadNext')
  expect(await vibe.status()).toMatchObject({ itemCount: 100, loadState: 'failed' })
  await page.getByRole('button', { name: 'Retry' }).click()
  await expectStatus(vibe, { itemCount: 200, loadState: 'loaded' })
  expect(await cursors(vibe)).toEqual([null, null, '100', '100'])
})

test('removals refresh the edge page, can be undone, and outlast a reload', async ({ vibe }) => {
  await vibe.mount({ feed: {}, props: { pageSize } })
  await vibe.idle()
  await vibe.call('remove', 'item-0')
  await vibe.call('remove', ['item-1', 'item-150'])
  await vibe.setProps({ fillDelayMs: 0 })
  await vibe.call('loadNext')
  expect(await cursors(vibe)).toEqual([null, null, '100', '200'])
  expect(await vibe.call('undo')).toEqual({ ids: ['item-1', 'item-150'] })
  expect(await ids(vibe)).toEqual(range(1, 300))
  await vibe.call('reload')
  expect(await ids(vibe)).toEqual(range(1, 200))
})

test('a feed that removals emptied goes on by itself', async ({ vibe }) => {
  await vibe.mount({ feed: {}, props: { pageSize } })
  await vibe.idle()
  await vibe.call('remove', range(0, 100))
  await expect.poll(() => ids(vibe)).toEqual(range(100, 200))
})

test('fillUntil and fillUntilEnd load page after page', async ({ vibe }) => {
  await vibe.mount({ feed: { total: 650 }, props: { pageSize, fillDelayMs: 0, fillDelayStepMs: 0 } })
  await vibe.call('fillUntil', 2)
  expect((await vibe.status()).itemCount).toBe(300)
  await vibe.call('fillUntil', '500')
  expect((await vibe.status()).itemCount).toBe(500)
  await vibe.call('fillUntilEnd')
  expect(await ids(vibe)).toEqual(range(0, 650))
})

test('a new resolve resets nothing, and reload uses the props of the same tick', async ({ vibe, page }) => {
  await vibe.mount({ feed: {}, props: { pageSize } })
  await vibe.idle()
  const calls = await page.evaluate(async () => {
    const unused = harness.createFeed()
    const used = harness.createFeed()
    harness.props.resolve = unused.resolve
    await harness.handle.whenIdle()
    Object.assign(harness.props, { resolve: used.resolve, initialCursor: '500' })
    await harness.handle.reload()
    return [unused.calls, used.calls]
  })
  expect(calls).toMatchObject([[], [{ cursor: '500' }]])
  expect(await ids(vibe)).toEqual(range(500, 600))
})

test('a snapshot brings back the feed with no request', async ({ vibe }) => {
  await vibe.mount({ feed: { reportTotal: true, total: 900 }, props: { pageSize } })
  await vibe.call('fillUntil', 1)
  await vibe.call('remove', 'item-150')
  const before = await vibe.status()
  const initialState = JSON.parse(JSON.stringify(await vibe.call('getSnapshot')))
  await vibe.mount({ feed: {}, props: { pageSize, initialState } })
  await vibe.idle()
  const { itemCount, nextCursor, currentCursor, removedIds, total } = before
  expect(await vibe.status()).toMatchObject({ itemCount, nextCursor, currentCursor, removedIds, total })
  await vibe.call('undo')
  expect([await ids(vibe), await cursors(vibe)]).toEqual([range(0, 200), []])
})

test('unmounting aborts the request and settles every promise', async ({ vibe, page }) => {
  await vibe.mount({ feed: { hold: true } })
  await page.evaluate(async () => {
    const { handle } = harness
    const promises = [handle.loadNext(), handle.fillUntilEnd(), handle.whenIdle()]
    harness.unmount()
    harness.feed.release()
    await Promise.all([...promises, handle.loadNext(), handle.reload(), handle.whenIdle()])
  })
  expect(await vibe.feedCalls()).toMatchObject([{ aborted: true }])
})
