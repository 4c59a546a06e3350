import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { shallowReactive, watchSyncEffect } from 'vue'
import { useSettings } from './use-settings'

let warn
beforeEach(() => {
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
})
afterEach(() => vi.restoreAllMocks())

test.each([
  ['pageSize', 0, 25],
  ['gap', -1, 16],
  ['columnWidth', NaN, 300],
  ['columns', 'many', undefined],
  ['renderer', 'svg', 'canvas'],
  ['resolve', '/feed', undefined],
  ['captionHeight', {}, 0],
])('%s: %j warns once and takes the default', (key, given, fallback) => {
  const settings = useSettings({ [key]: given })
  expect([settings[key], settings[key]]).toEqual([fallback, fallback])
  expect(warn.mock.calls).toEqual([[expect.stringContaining(`"${key}" must be`)]])
})

test('values are read as meant', () => {
  const given = {
    pageSize: '10',
    gap: 0,
    columns: 2.5,
    fillDelayMaxMs: Infinity,
    labels: null,
    showEndBadge: false,
  }
  expect({ ...useSettings(given) }).toMatchObject({ ...given, pageSize: 10, columns: 2, labels: undefined })
  expect(warn).not.toHaveBeenCalled()
})

test('each key is reactive by itself', () => {
  const props = shallowReactive({ gap: 4, pageSize: 10 })
  const settings = useSettings(props)
  const gaps = []
  watchSyncEffect(() => gaps.push(settings.gap))
  props.pageSize = 20
  props.gap = '4'
  props.gap = 8
  expect(gaps).toEqual([4, 8])
})
