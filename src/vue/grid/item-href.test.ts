import { expect, test, vi } from 'vitest'
import { hrefOf } from './item-href'

const hrefFor = (href) => hrefOf({ id: 'a', url: 'a.png' }, () => href)

test('web addresses and relative URLs are links, as they were given', () => {
  for (const href of [
    'https://a.test/1',
    'HTTP://a.test',
    '//a.test/1',
    '/photos/1',
    '1?x=javascript:y',
    '#1',
  ])
    expect(hrefFor(href)).toBe(href)
  for (const none of ['', null, undefined]) expect(hrefFor(none)).toBeUndefined()
})

test('other schemes are no links however they are disguised, with one warning', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const refused = [
    'javascript:f()',
    ' \tJava\nScript:f()',
    '\x01javascript:f()',
    'data:text/html,a',
    'blob:https://a.test/1',
    'https://',
  ]
  for (const href of refused) expect(hrefFor(href)).toBeUndefined()
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/itemHref.*javascript:f\(\)/)]])
})
