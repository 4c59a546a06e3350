import { expect, test } from 'vitest'
import { lacksComponentImport, readExamples, toSourceFile } from './read-examples.mjs'

const MARKDOWN = `# Title

\`\`\`sh
npm test
\`\`\`

\`\`\`ts
// server/token.ts
use(token)
\`\`\`

1. A step:

   \`\`\`vue
   <VibeLayout>
     <template #grid-footer>Footer</template>
   </VibeLayout>
   \`\`\`

\`\`\`vue
<script setup lang="ts">
const answer = 42
</script>
<template><VibeLayout /></template>
\`\`\`
`
const FIRST = { code: `<script setup>\nimport { VibeLayout } from 'vibe-canvas'\n</script><template />` }
const files = readExamples(MARKDOWN).map((example) => toSourceFile(example, FIRST))

test('finds Vue and TypeScript blocks, indented ones too, and the names that they give themselves', () => {
  expect(readExamples(MARKDOWN)).toMatchObject([
    { extension: 'ts', code: '// server/token.ts\nuse(token)\n', fileName: 'server/token.ts' },
    { extension: 'vue', code: expect.stringMatching(/^<VibeLayout>\n {2}<template/), fileName: undefined },
    { extension: 'vue', fileName: undefined },
  ])
})

test('keeps code on its line of the Markdown', () => {
  const lineOf = (text, part) => text.split('\n').findIndex((line) => line.includes(part))
  for (const [at, part] of ['use(token)', '#grid-footer', 'answer'].entries())
    expect(lineOf(files[at], part)).toBe(lineOf(MARKDOWN, part))
})

test("only a bare tag gets the first example's script, so a whole component has to import for itself", () => {
  expect(files.map((file) => file.includes('import'))).toEqual([false, true, false])
  expect(files.map(lacksComponentImport)).toEqual([false, false, true])
})
