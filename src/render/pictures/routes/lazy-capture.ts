import { LazyFeature } from '../../lazy-feature'

/** Takes pictures from elements: videos' first frames, and the sheets and animations that only `<img>` may load. */
export const captureCode = new LazyFeature('The code for videos and animations', () => import('./clip-route'))
