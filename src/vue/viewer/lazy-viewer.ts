import { LazyFeature } from '../../render/lazy-feature'

/** The open viewer, in a chunk that the grid's first screen does not wait for. */
export const viewerCode = new LazyFeature('The viewer', () => import('./OpenViewer.vue'))
