import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  plugins: [vue()],
  build: {
    target: 'es2022',
    lib: { entry: { index: 'src/index.ts' }, formats: ['es'], cssFileName: 'style' },
    rolldownOptions: { external: [/^vue$/, /^pixi\.js/, /^thumbhash$/] },
  },
  test: { include: ['{src,demo,bench,scripts}/**/*.test.ts'] },
})
