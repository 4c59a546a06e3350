import vue from '@vitejs/plugin-vue'
import { readdirSync } from 'node:fs'

const pages = readdirSync('.').filter((name) => name.endsWith('.html'))
const environments = ['jsdom', 'happy-dom']

export default {
  plugins: [vue()],
  build: { rolldownOptions: { input: pages } },
  test: {
    projects: environments.map((environment) => ({
      extends: true,
      test: { name: environment, environment, include: ['*.test.js'], testTimeout: 60_000 },
    })),
  },
}
