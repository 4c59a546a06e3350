import './print.css'

export { watchFooter } from './footer'
export { createKeyboard } from './keyboard'
export { createSelection } from './selection'
export { default as TileFailure } from './TileFailure.vue'
