import { posix, relative, sep } from 'node:path'
import { PROJECT_ROOT } from '../run.mjs'
import { BORDERS } from './borders.mjs'

const GLOB_PARTS = { '**': '.+', '*': '[^/]+', '{': '(', '}': ')', ',': '|' }
const FOLDERS = Object.keys(BORDERS).sort((a, b) => b.length - a.length)

function matches(path, globs = []) {
  const toPattern = (glob) => glob.replace(/\*\*|[*{},]/g, (part) => GLOB_PARTS[part])
  return globs.some((glob) => new RegExp(`^${toPattern(glob)}$`).test(path))
}

/** Why `file` may not import `specifier` in that way (`value`, `type` or `lazy`); null if it may. */
export function findBreach(file, specifier, way) {
  const folder = FOLDERS.find((name) => file.startsWith(`${name}/`))
  if (!folder || !specifier.startsWith('.')) return null
  const target = posix.join(posix.dirname(file), specifier).replace(/(\.(ts|mjs|vue|css|md))?(\?.*)?$/, '')
  const { uses, types, lazily, never } = BORDERS[folder]
  // A folder's name stands for its index file.
  const isAmong = (globs) =>
    matches(target, globs) ||
    matches(
      `${target}/index`,
      globs?.filter((glob) => glob.endsWith('**')),
    )

  if (!matches(target, never) && isAmong([`${folder}/**`, ...uses])) return null
  if (isAmong(lazily)) return way === 'value' ? `${folder} may load ${target} only with import().` : null
  if (isAmong(types)) return way === 'type' ? null : `${folder} may import only types from ${target}.`
  return `${folder} may not import ${target}. See scripts/lint/borders.mjs.`
}

/** An ESLint rule that holds relative imports to `BORDERS`. */
export const borderRule = {
  create(context) {
    const file = relative(PROJECT_ROOT, context.filename).replaceAll(sep, '/')
    function check(node, way) {
      const specifier = node.source?.value
      const message = typeof specifier === 'string' && findBreach(file, specifier, way)
      if (message) context.report({ node: node.source, message })
    }
    return {
      'ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration': (node) =>
        check(node, node.importKind ?? node.exportKind),
      ImportExpression: (node) => check(node, 'lazy'),
    }
  },
}
