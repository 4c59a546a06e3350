// What no first screen needs, in one chunk.
export { holdForPrinting } from './printing'
export { checkSetUp } from './set-up-check'
