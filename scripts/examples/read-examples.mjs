const FENCE =
  /^(?:<!-- given:(?<given>(?:(?!-->)[^])*)-->\s*)?^(?<indent> *)(?<fence>`{3,})(?<language>\w*).*\n(?<code>[^]*?)^\k<indent>\k<fence>$/gm
const EXTENSIONS = { vue: 'vue', ts: 'ts', typescript: 'ts' }

/** The Vue and TypeScript blocks of a Markdown text. `line` is that of a block's opening fence. */
export function readExamples(markdown) {
  const text = markdown.replaceAll('\r\n', '\n')
  return [...text.matchAll(FENCE)].flatMap(({ 0: match, index, groups }) => {
    const extension = EXTENSIONS[groups.language]
    if (!extension) return []
    const line = text.slice(0, index + match.indexOf(groups.fence)).split('\n').length
    const code = groups.code.replace(new RegExp(`^${groups.indent}`, 'gm'), '')
    return { line, extension, code, given: groups.given?.trim().replaceAll('\n', ';') ?? '' }
  })
}

/** An example as a whole file, with each line of its code where it is in the Markdown. */
export function toSourceFile({ line, extension, code, given }) {
  const padding = '\n'.repeat(line)
  if (extension === 'ts') return `export {};${given}${padding}${code}`
  const isComponent = /^<(script|template|style)(?![^>]*(#|v-slot))/m.test(code)
  const markup = isComponent ? padding + code : `<template>${padding}${code}</template>`
  const script = /<script[^>]*>/
  return script.test(markup)
    ? markup.replace(script, (tag) => tag + given)
    : `<script setup lang="ts">${given};</script>${markup}`
}
