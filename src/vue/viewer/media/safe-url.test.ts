import { expect, test } from 'vitest'
import { isSafeUrl } from './safe-url'

test.each([
  'https://example.com/a.pdf',
  'HTTP://example.com',
  '/files/1',
  'a.zip',
  '//example.com/a',
  'blob:https://example.com/1',
])('links to %j', (url) => expect(isSafeUrl(url)).toBe(true))

test.each([
  'javascript:void 0',
  ' JaVa\tScript:void 0',
  '\u0001javascript:0',
  'data:text/html,a',
  'file:///a',
  'http://',
  '',
  undefined,
])('does not link to %j', (url) => expect(isSafeUrl(url)).toBe(false))
