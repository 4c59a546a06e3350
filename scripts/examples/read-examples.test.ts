import { expect, test } from 'vitest'
import { readExamples, toSourceFile } from './read-examples.mjs'

const MARKDOWN = `# Title

\`\`\`sh
npm test
\`\`\`

<!-- given: declare const token: string -->

\`\`\`ts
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
\`\`\`
`

test('finds Vue and TypeScript blocks, indented ones too, each with its own given names', () => {
  expect(readExamples(MARKDOWN)).toMatchObject([
    { extension: 'ts', code: 'use(token)\n', given: 'declare const token: string' },
    { extension: 'vue', code: expect.stringMatching(/^<VibeLayout>\n {2}<template/), given: '' },
    { extension: 'vue', given: '' },
  ])
})

test('keeps code on its line of the Markdown, and wraps only fragments in a template', () => {
  const files = readExamples(MARKDOWN).map(toSourceFile)
  const lineOf = (text, part) => text.split('\n').findIndex((line) => line.includes(part))
  for (const [at, part] of ['use(token)', '#grid-footer', 'answer'].entries())
    expect(lineOf(files[at], part)).toBe(lineOf(MARKDOWN, part))
  expect(files.map((file) => file.includes('<template>'))).toEqual([false, true, false])
})
