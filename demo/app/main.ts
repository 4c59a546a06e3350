import '@fontsource-variable/inter/wght.css'
import './shell/theme.css'
import './ui/controls.css'
import { createApp } from 'vue'
import App from './App.vue'
import { router } from './router'

createApp(App).use(router).mount('#app')
