import { slug } from 'github-slugger'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'

const read = (path) => readFileSync(path, 'utf8')
const report = read('api-report/index.d.ts')

/** The top-level member names of a declaration in the API report. */
function membersOf(name) {
  const [declaration] = report.match(new RegExp(`(?:interface|const) ${name}\\b[^]*?^}`, 'm'))
  return declaration.match(/(?<=^ {4}')[^']+|(?<=^ {4}(readonly )?)\w+(?=[?:(])/gm)
}

/** The names that a page does not have in code style. */
const missingFrom = (page, names) => {
  const text = read(`docs/${page}`)
  return names.filter((name) => !new RegExp(`\`${name}[\`(]`).test(text))
}

test.each([
  ['api.md', 'VibeViewerItem'],
  ['api.md', 'VibeProps'],
  ['api.md', 'VibeEvents'],
  ['api.md', 'VibeSlots'],
  ['api.md', 'VibeHandle'],
  ['api.md', 'VibeRenderStats'],
  ['paging.md', 'FeedStatus'],
  ['paging.md', 'VibeStatus'],
  ['theming-and-accessibility.md', 'defaultLabels'],
])('%s names every member of %s', (page, name) => {
  expect(missingFrom(page, membersOf(name))).toEqual([])
})

test('api.md names every export', () => {
  expect(missingFrom('api.md', report.match(/(?<=^export .*)Vibe\w+/gm))).toEqual([])
})

test('the theming page has exactly the CSS variables in use, with their defaults', () => {
  const styles = readdirSync('src', { recursive: true }).filter((path) => /\.(css|vue)$/.test(path))
  const css = styles.map((path) => read(`src/${path}`)).join('')
  const defaultsIn = (text, pattern) =>
    new Set([...text.matchAll(pattern)].map((found) => found.slice(1).join()))
  expect(defaultsIn(read('docs/theming-and-accessibility.md'), /^\| `(--vibe-\S+)` +\| `(.+?)`/gm)).toEqual(
    defaultsIn(css, /var\((--vibe-[\w-]+),?\s*((?:[^()]|\([^()]*\))*)\)/g),
  )
})

const docs = readdirSync('docs').filter((name) => name.endsWith('.md'))

test('the README links to every page', () => {
  expect(docs.filter((name) => !read('README.md').includes(`](docs/${name})`))).toEqual([])
})

test.each(['README.md', ...docs.map((name) => `docs/${name}`)])('the links in %s lead somewhere', (page) => {
  const proseOf = (path) => read(path).replace(/^```[^]*?^```/gm, '')
  const isBroken = (link) => {
    const [file, anchor] = link.split('#')
    const path = file ? join(dirname(page), file) : page
    if (!existsSync(path)) return true
    return (
      anchor &&
      !proseOf(path)
        .match(/(?<=^#+ ).+/gm)
        .some((heading) => slug(heading) === anchor)
    )
  }
  const links = proseOf(page).match(/(?<=\]\()(?!https?:)[^)]+/g) ?? []
  expect(links.filter(isBroken)).toEqual([])
})
