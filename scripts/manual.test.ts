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
  const exported = (report + read('api-report/server.d.ts')).match(/(?<=^export .*)Vibe\w+/gm)
  expect(missingFrom('api.md', exported)).toEqual([])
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

const pages = ['README.md', ...docs.map((name) => `docs/${name}`)]

test('the manual stays under 21,000 words, counted as `wc -w` does', () => {
  expect(pages.map(read).join(' ').match(/\S+/g).length).toBeLessThan(21_000)
})

test('the README links to every page', () => {
  expect(docs.filter((name) => !read('README.md').includes(`](docs/${name})`))).toEqual([])
})

test.each([...pages, 'CONTRIBUTING.md'])('the links in %s lead somewhere', (page) => {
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

test.each([...pages, 'CONTRIBUTING.md'])('the scripts that %s names exist', (page) => {
  const { scripts } = JSON.parse(read('package.json'))
  const named = read(page).match(/(?<=npm run )[\w:-]+/g) ?? []
  expect(named.filter((name) => !(name in scripts))).toEqual([])
})
