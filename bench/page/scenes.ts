export { makePhotos } from './photos'
export { SPEED_PX_PER_SECOND } from './trial'
