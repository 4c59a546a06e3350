import { afterEach, expect, test, vi } from 'vitest'
import { createSSRApp, h, reactive, resolveComponent } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { items } from '../feed/test-support/rig'
import VibePlugin from '../index'

const render = (props) =>
  renderToString(createSSRApp(() => h(resolveComponent('VibeLayout'), props)).use(VibePlugin))

afterEach(() => vi.restoreAllMocks())

test("a server renders the app's items, and the loading state of a list or timeline yet to come", async () => {
  const onLoadMore = vi.fn()
  const resolveSection = vi.fn()
  expect(await render({ items: reactive(items('ab')), hasMore: true, onLoadMore })).toContain('src="/b.jpg"')
  for (const props of [{ items: undefined }, { sections: [{ key: 'A', count: 1 }], resolveSection }])
    expect(await render(props)).toContain('data-vibe-status="initializing"')
  expect([onLoadMore.mock.calls, resolveSection.mock.calls]).toEqual([[], []])
})

test('a server renders the grid and makes no request', async () => {
  const resolve = vi.fn()
  const html = await render({ resolve })
  expect(html).toContain('data-surface-mode="list"')
  expect(html).toContain('data-vibe-status="initializing"')
  const initialState = { items: items('ab'), cursor: null, nextCursor: 'p2' }
  expect(await render({ resolve, initialState, surfaceMode: 'fullscreen' })).toContain(
    'data-surface-mode="fullscreen"',
  )
  expect(resolve).not.toHaveBeenCalled()
})
