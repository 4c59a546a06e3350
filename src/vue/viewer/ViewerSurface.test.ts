import { expect, test } from 'vitest'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import VibeLayout from '../VibeLayout.vue'

test('an open viewer renders on a server', async () => {
  const items = ['image', 'video', 'audio', 'other'].map((type) => ({ id: type, type, url: `/${type}` }))
  const props = {
    initialState: { items, cursor: null, activeIndex: 1 },
    surfaceMode: 'fullscreen',
    autoAdvanceMs: 10,
  }
  const html = await renderToString(createSSRApp(VibeLayout, props))
  expect(html).toMatch(/data-item-id="video"[^>]*data-active="true"/)
})
