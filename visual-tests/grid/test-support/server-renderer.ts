import vue from '@vitejs/plugin-vue'
import { createServer } from 'vite'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'

/** For many pages, since compiling the component takes seconds. */
export async function startServerRenderer() {
  const vite = await createServer({
    configFile: false,
    plugins: [vue()],
    logLevel: 'error',
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false, watch: null },
  })
  const { VibeLayout } = await vite.ssrLoadModule('/src/index.ts')
  return { render: (props) => renderToString(createSSRApp(VibeLayout, props)), close: () => vite.close() }
}
