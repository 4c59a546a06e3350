// The old name of `Layout`, until its last importer has moved.
export type { Layout as Masonry } from './layout'
