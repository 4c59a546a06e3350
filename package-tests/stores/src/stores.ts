import { VueQueryPlugin } from '@tanstack/vue-query'
import { createPinia } from 'pinia'
import VibePlugin from 'vibe-canvas'
import 'vibe-canvas/style.css'
import { createApp } from 'vue'
import PiniaApp from './PiniaApp.vue'
import QueryApp from './QueryApp.vue'

createApp(location.search === '?pinia' ? PiniaApp : QueryApp)
  .use(VibePlugin)
  .use(VueQueryPlugin)
  .use(createPinia())
  .mount('#app')
