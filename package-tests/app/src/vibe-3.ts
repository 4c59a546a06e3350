import VibePlugin from 'vibe-canvas'
import 'vibe-canvas/style.css'
import { createApp } from 'vue'
import VibeApp from './VibeApp.vue'

// The query falls through to VibeLayout as props.
createApp(VibeApp, Object.fromEntries(new URLSearchParams(location.search)))
  .use(VibePlugin)
  .mount('#app')
