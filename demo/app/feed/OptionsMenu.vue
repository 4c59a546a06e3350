<script setup lang="ts">
import { SlidersHorizontal } from '@lucide/vue'
import ChoiceField from '../ui/ChoiceField.vue'
import FactList from '../ui/FactList.vue'
import SwitchField from '../ui/SwitchField.vue'
import { BACKEND_NAMES, megabytes } from './format-readout'
import type { Readout } from './use-readout'
import { viewOptions } from './view-options'

const ITEM_COUNTS = { Endless: 0, '1,000': 1e3, '100,000': 1e5, '1,000,000': 1e6 }
const RENDERERS = { Canvas: 'canvas', DOM: 'dom' } as const
const BACKENDS = { Auto: 'auto', WebGL: 'webgl', 'Canvas 2D': '2d' } as const

defineProps<{ hasItemCount: boolean; readout?: Readout }>()
const itemCount = defineModel<number>('itemCount', { required: true })
const originals = defineModel<boolean>('originals', { required: true })
const autoScroll = defineModel<boolean>('autoScroll', { required: true })
</script>

<template>
  <button class="button opener" popovertarget="options" aria-label="Options">
    <SlidersHorizontal /> <span>Options</span>
  </button>
  <div id="options" class="popover" popover role="group" aria-label="Options">
    <ChoiceField v-if="hasItemCount" v-model="itemCount" label="Items" :choices="ITEM_COUNTS" />
    <label class="slider">
      Tile size
      <span class="hint" aria-hidden="true">{{ viewOptions.columnWidth }} px</span>
      <input v-model.number="viewOptions.columnWidth" type="range" min="40" max="480" step="10" />
    </label>
    <ChoiceField v-model="viewOptions.renderer" label="Renderer" :choices="RENDERERS" />
    <ChoiceField
      v-model="viewOptions.canvasBackend"
      label="Canvas backend"
      :choices="BACKENDS"
      :disabled="viewOptions.renderer === 'dom'"
    />
    <div>
      <SwitchField v-model="viewOptions.captions" label="Captions" />
      <SwitchField v-model="viewOptions.sections" label="Sections" />
      <SwitchField v-model="autoScroll" label="Auto-scroll" />
      <SwitchField v-model="originals" label="Originals as previews" />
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
