import bash from 'highlight.js/lib/languages/bash'
import css from 'highlight.js/lib/languages/css'
import diff from 'highlight.js/lib/languages/diff'
import javascript from 'highlight.js/lib/languages/javascript'
import json from 'highlight.js/lib/languages/json'
import typescript from 'highlight.js/lib/languages/typescript'
import xml from 'highlight.js/lib/languages/xml'
import { createLowlight } from 'lowlight'
import { h, type VNodeChild } from 'vue'

const lowlight = createLowlight({ bash, css, diff, javascript, json, typescript, xml })
lowlight.registerAlias({ xml: 'vue' })

type Node = ReturnType<typeof lowlight.highlight>['children'][number]

function render(node: Node): VNodeChild {
  if (node.type === 'element')
    return h('span', { class: node.properties.className }, node.children.map(render))
  return node.type === 'text' ? node.value : null
}

/** Code as coloured spans, or as it is when its language is unknown. */
export function highlight(code: string, language = ''): VNodeChild[] {
  return lowlight.registered(language) ? lowlight.highlight(language, code).children.map(render) : [code]
}
