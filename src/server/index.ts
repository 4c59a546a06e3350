// Runs in Node, on an app's server. Nothing in the browser bundle may import it.
export { createSheetHandler } from './sheet-handler'
export type { VibeSheetCache, VibeSheetHandlerOptions, VibeSheetSource } from './types'
