import { expect, test, vi } from 'vitest'
import { sourceOf } from './tile-source'

const item = (type, preview) => ({ id: 'a', type, url: '/own', preview })

test.each([
  ['image', undefined, { url: '/own', kind: 'image' }],
  ['image', { url: '' }, { url: '/own', kind: 'image' }],
  ['image', { url: '/p.mp4?v=1' }, { url: '/p.mp4?v=1', kind: 'video' }],
  ['video', undefined, { url: '/own', kind: 'video' }],
  ['video', { url: '/p' }, { url: '/p', kind: 'unknown' }],
  ['video', { url: '/p', mediaType: 'video' }, { url: '/p', kind: 'video' }],
  ['video', { url: '/p.mp4', mediaType: 'image' }, { url: '/p.mp4', kind: 'image' }],
  ['audio', { url: '/p' }, { url: '/p', kind: 'cover' }],
  ['audio', { url: '/own' }, null],
  ['audio', { url: '/a.mp3?v=2' }, null],
  ['other', { url: '/a.pdf' }, null],
  ['other', { url: '/a.pdf', mediaType: 'image' }, { url: '/a.pdf', kind: 'cover' }],
  ['other', { url: '/own' }, { url: '/own', kind: 'cover' }],
  ['audio', undefined, null],
  ['other', undefined, null],
])('%s with the preview %j shows %j', (type, preview, source) => {
  expect(sourceOf(item(type, preview), 300)).toEqual(source)
})

test('previewUrl gets the width rounded up to a step', () => {
  const urlAt = (widthPx) => sourceOf(item('image'), widthPx, (_, { width }) => `/${width}`).url
  expect([1, 128, 129, 600, 9000].map(urlAt)).toEqual(['/128', '/128', '/256', '/768', '/4096'])
})

test('what previewUrl picks for a video may be a poster or a clip', () => {
  expect(sourceOf(item('video'), 300, () => '/picked').kind).toBe('unknown')
  expect(sourceOf(item('video'), 300, () => '/picked.webm').kind).toBe('video')
})

test("a previewUrl that throws or gives nothing leaves the item's own URL", () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  for (const previewUrl of [() => undefined, () => '', ({ missing }) => missing.url])
    expect(sourceOf(item('image'), 300, previewUrl).url).toBe('/own')
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('`previewUrl` threw'))
  warn.mockRestore()
})

test("a crop belongs to its sheet: previewUrl's own, or the preview's while its URL is used", () => {
  const crop = { x: 0, y: 0, width: 8, height: 8 }
  const other = { ...crop, x: 8 }
  const cropWith = (previewUrl) => sourceOf(item('video', { url: '/sheet', crop }), 30, previewUrl).crop
  expect(cropWith(undefined)).toBe(crop)
  expect(cropWith(() => '/sheet')).toBe(crop)
  expect(cropWith(() => '/single')).toBeUndefined()
  expect(cropWith(() => ({ url: '/single' }))).toBeUndefined()
  expect(cropWith((_, { tileWidth }) => tileWidth === 30 && { url: '/small', crop: other })).toBe(other)
})
