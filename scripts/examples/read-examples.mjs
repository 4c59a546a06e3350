const FENCE = /^(?<indent> *)(?<fence>`{3,})(?<language>\w*).*\n(?<code>[^]*?)^\k<indent>\k<fence>$/gm
const EXTENSIONS = { vue: 'vue', ts: 'ts', typescript: 'ts' }
const FILE_NAME = /^(?:\/\/|<!--) ([\w./-]+\.(?:ts|vue))(?: -->)?\n/
const SCRIPT = /<script[^]*<\/script>/

/**
 * The Vue and TypeScript blocks of a Markdown text. `line` is that of a block's opening fence, and `fileName` what
 * a comment on its first line calls it.
 */
export function readExamples(markdown) {
  const text = markdown.replaceAll('\r\n', '\n')
  return [...text.matchAll(FENCE)].flatMap(({ index, groups }) => {
    const extension = EXTENSIONS[groups.language]
    if (!extension) return []
    const line = text.slice(0, index).split('\n').length
    const code = groups.code.replace(new RegExp(`^${groups.indent}`, 'gm'), '')
    return { line, extension, code, fileName: FILE_NAME.exec(code)?.[1] }
  })
}

/**
 * An example as a whole file, with each line of its code where it is in the Markdown. One that is only a tag gets
 * the script of `firstExample`, where the README tells readers to put it.
 */
export function toSourceFile({ line, extension, code }, firstExample) {
  const padded = '\n'.repeat(line) + code
  const isWhole = extension === 'ts' || /^<(script|template|style)(?![^>]*(#|v-slot))/m.test(code)
  return isWhole ? padded : `<template>${padded}</template>\n${SCRIPT.exec(firstExample.code)[0]}`
}

/** The type check lets this pass, since the package declares the component for apps that use its plugin. */
export function lacksComponentImport(source) {
  return source.includes('<VibeLayout') && !/^import \{[^}]*\bVibeLayout\b/m.test(source)
}
