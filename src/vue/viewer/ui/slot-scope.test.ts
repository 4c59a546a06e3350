import { expect, test } from 'vitest'
import { defaultLabels } from '../../labels'
import { previewAssetOf } from './slot-scope'

const size = { width: 400, height: 300 }
const crop = { x: 0, y: 0, width: 32, height: 24 }

test.each([
  [
    {
      type: 'image',
      url: 'a.jpg',
      title: ' Sea ',
      ...size,
      preview: { url: 'b.jpg', width: 40, height: 30 },
    },
    { kind: 'image', url: 'b.jpg', width: 40, height: 30, label: 'Sea' },
  ],
  [
    { type: 'image', url: 'a.jpg', ...size, preview: { url: 'b.jpg' } },
    { kind: 'image', url: 'b.jpg', ...size, label: 'Image' },
  ],
  [
    { type: 'image', url: '', preview: { url: 'sheet.jpg', crop } },
    { kind: 'image', url: 'sheet.jpg', width: 32, height: 24, label: 'Image' },
  ],
  [
    { type: 'video', url: 'a.mp4' },
    { kind: 'video', url: 'a.mp4', width: 1, height: 1, label: 'Video' },
  ],
  [
    { type: 'video', url: 'a.mp4', ...size, preview: { url: 'b.jpg' } },
    { kind: 'image', url: 'b.jpg', ...size, label: 'Video' },
  ],
  [
    { type: 'audio', url: 'a.mp3', preview: { url: 'a.mp3' } },
    { kind: 'fallback', url: null, width: 1, height: 1, label: 'Audio' },
  ],
  [
    { type: 'other', url: 'a.pdf', width: 0, height: 5 },
    { kind: 'fallback', url: null, width: 1, height: 1, label: 'File' },
  ],
])('the next preview of %j', (item, asset) => {
  expect(previewAssetOf({ id: 'a', ...item }, defaultLabels)).toEqual(asset)
})
