import { reactive, watchEffect } from 'vue'
import type { VibeProps } from 'vibe-canvas'

const STORAGE_KEY = 'vibe-demo-view'

/** How the feed is shown. Lasts as long as the tab. */
export const viewOptions = reactive({
  renderer: 'canvas' as VibeProps['renderer'],
  canvasBackend: 'auto' as VibeProps['canvasBackend'],
  columnWidth: innerWidth < 640 ? 110 : 190,
  captions: false,
  sections: false,
})

Object.assign(viewOptions, JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '{}'))
watchEffect(() => sessionStorage.setItem(STORAGE_KEY, JSON.stringify(viewOptions)))
