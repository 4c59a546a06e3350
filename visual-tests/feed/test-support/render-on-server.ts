import vue from '@vitejs/plugin-vue'
import { createServer } from 'vite'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'

export async function renderOnServer(props) {
  const vite = await createServer({
    configFile: false,
    plugins: [vue()],
    logLevel: 'error',
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false, watch: null },
  })
  try {
    const { VibeLayout } = await vite.ssrLoadModule('/src/index.ts')
    return await renderToString(createSSRApp(VibeLayout, props))
  } finally {
    await vite.close()
  }
}
