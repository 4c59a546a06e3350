import { LazyFeature } from '../../../render/lazy-feature'
import { useVibe } from '../../context'
import { useLazyFeature } from '../../use-lazy-feature'

const captionCode = new LazyFeature('Measuring captions', () => import('./MeasuredCaptions.vue'))

/** For `captionHeight="auto"`. While its code fails to come, tiles show their captions at the estimated height. */
export function useCaptionLayer() {
  const { settings } = useVibe()
  return useLazyFeature(captionCode, () => settings.captionHeight === 'auto')
}
