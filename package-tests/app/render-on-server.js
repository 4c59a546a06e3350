import { VibeLayout } from 'vibe-canvas'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'

const initialState = { items: [{ id: 'photo', type: 'image', url: '/photo.jpg' }], cursor: null }
console.log(await renderToString(createSSRApp(VibeLayout, { initialState })))
