import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, it } from 'vitest'

const sources = readdirSync('src', { recursive: true })
  .map((name) => join('src', name))
  .filter((path) => /\.(ts|vue)$/.test(path) && !/\.test\.|test-support/.test(path))

function importsOf(file) {
  const specifiers = [...readFileSync(file, 'utf8').matchAll(/(?:from |import\()'(\.[^'?]+)/g)]
  const paths = specifiers.map(([, specifier]) => join(dirname(file), specifier))
  return paths.flatMap((path) => (path.endsWith('.vue') ? path : `${path}.ts`)).filter(existsSync)
}

it('no imports form a circle, not even through types', () => {
  const circles = []
  const done = new Set()
  function visit(file, trail) {
    if (trail.includes(file)) circles.push(trail.slice(trail.indexOf(file)))
    else if (!done.has(file)) for (const next of importsOf(file)) visit(next, [...trail, file])
    done.add(file)
  }
  for (const file of sources) visit(file, [])
  expect(sources.flatMap(importsOf).length).toBeGreaterThan(500)
  expect(circles).toEqual([])
})
