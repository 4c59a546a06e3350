// An app's own unit test, with no stubs. Vitest runs it under jsdom and under happy-dom.
import { mount } from '@vue/test-utils'
import VibePlugin from 'vibe-canvas'
import { expect, test, vi } from 'vitest'
import VibeApp from './src/VibeApp.vue'

test('a page that holds the component pages, renders its slots and opens the viewer', async () => {
  const complaints = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')]
  const page = mount(VibeApp, { global: { plugins: [VibePlugin] } })
  const vibe = page.getComponent({ name: 'VibeLayout' }).vm
  const button = (text) => page.findAll('button').find((one) => one.text() === text)

  await vibe.whenIdle()
  expect(page.get('img').attributes('src')).toBe('https://media.test/small/0')
  const count = vibe.status.itemCount
  await vibe.loadNext()
  expect(vibe.status.itemCount).toBe(count + 20)

  await button('Remove Photo 0').trigger('click')
  await vibe.whenIdle()
  expect(button('Remove Photo 0')).toBeUndefined()
  expect(page.get('[data-testid=footer]').text()).toContain('1 removed')

  await page.get('[data-vibe-tile][data-index="2"]').trigger('click')
  await vibe.whenIdle()
  expect(page.get('[data-testid=aside]').text()).toBe('Photo 3 is number 3')

  page.unmount()
  expect(complaints.flatMap((spy) => spy.mock.calls)).toEqual([])
})
