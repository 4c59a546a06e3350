<script setup lang="ts">
import { SlidersHorizontal } from '@lucide/vue'
import { computed } from 'vue'
import ChoiceField from '../ui/ChoiceField.vue'
import FactList from '../ui/FactList.vue'
import SwitchField from '../ui/SwitchField.vue'
import { BACKEND_NAMES, megabytes } from './format-readout'
import type { Readout } from './use-readout'
import { viewOptions, WALL_TILE_PX } from './view-options'

const LAYOUTS = { Masonry: 'masonry', Rows: 'rows', Squares: 'square' } as const
const RENDERERS = { Canvas: 'canvas', DOM: 'dom' } as const
const BACKENDS = { Auto: 'auto', WebGL: 'webgl', 'Canvas 2D': '2d' } as const
const STEPS_PER_DOUBLING = 4
/** Up to 768 px. */
const SIZE_STEPS = 6 * STEPS_PER_DOUBLING

defineProps<{ readout?: Readout }>()
const autoScroll = defineModel<boolean>('autoScroll', { required: true })

/** Steps are ratios, or all the sizes of the wall would share the slider's first few pixels. */
const sizeStep = computed({
  get: () => Math.round(Math.log2(viewOptions.columnWidth / WALL_TILE_PX) * STEPS_PER_DOUBLING),
  set(step) {
    viewOptions.columnWidth = Math.round(WALL_TILE_PX * 2 ** (step / STEPS_PER_DOUBLING))
  },
})
const sizeText = computed(() => `${Math.round(viewOptions.columnWidth)} px`)
</script>

<template>
  <button class="button opener" popovertarget="options" aria-label="Options">
    <SlidersHorizontal /> <span>Options</span>
  </button>
  <div id="options" class="popover" popover role="group" aria-label="Options">
    <ChoiceField v-model="viewOptions.layout" label="Layout" :choices="LAYOUTS" />
    <label class="slider">
      Tile size
      <span class="hint" aria-hidden="true">{{ sizeText }}</span>
      <input v-model.number="sizeStep" type="range" min="0" :max="SIZE_STEPS" :aria-valuetext="sizeText" />
    </label>
    <ChoiceField v-model="viewOptions.renderer" label="Renderer" :choices="RENDERERS" />
    <ChoiceField
      v-model="viewOptions.canvasBackend"
      label="Canvas backend"
      :choices="BACKENDS"
      :disabled="viewOptions.renderer === 'dom'"
    />
    <div>
      <slot />
      <SwitchField v-model="viewOptions.captions" label="Captions" />
      <SwitchField v-model="autoScroll" label="Auto-scroll" />
    </div>
    <FactList
      v-if="readout"
      class="facts"
      :facts="{
        'Painted by': BACKEND_NAMES[readout.backend],
        'Texture memory': `${megabytes(readout.textureBytes)} of ${megabytes(readout.textureBudgetBytes)}`,
        'Tiles in view': readout.visibleTiles,
        'Canvas repaints': readout.draws,
      }"
    />
  </div>
</template>

<style scoped>
#options:popover-open {
  display: grid;
  gap: 14px;
  width: 340px;
  padding: 16px;
}

.slider {
  display: grid;
  grid-template-columns: 1fr auto;
  font-weight: 500;
}

.slider input {
  grid-column: span 2;
  height: calc(var(--control-height) - 8px);
  margin: 0;
}

.facts {
  padding-top: 14px;
  border-top: 1px solid var(--vibe-border);
}

@media (width < 560px) {
  .opener {
    padding: 0;
    border-color: transparent;
    background: none;
  }

  .opener span {
    display: none;
  }
}
</style>
