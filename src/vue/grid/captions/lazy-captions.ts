import { defineAsyncComponent, h, ref, type FunctionalComponent } from 'vue'
import { describeError, warn } from '../../../feed/warn'
import { useGrid } from '../grid-context'

/** Set if the code that measures captions could not be loaded. Tiles then show them, at the estimated height. */
export const isCaptionLayerLost = ref(false)

const MeasuredCaptions = defineAsyncComponent({
  suspensible: false,
  loader: () => import('./MeasuredCaptions.vue'),
  onError(error) {
    warn(`Captions cannot be measured: ${describeError(error)}`)
    isCaptionLayerLost.value = true
  },
})

/** The captions of `captionHeight="auto"`. A server renders none, since it cannot measure. */
export const CaptionLayer: FunctionalComponent = () => {
  const engine = useGrid().engine.value
  if (!isCaptionLayerLost.value) return engine && h(MeasuredCaptions)
  // So that nothing waits for them.
  engine?.takeCaptions([], [])
  return null
}
