export const inGrid = ({ mode, tiles }) => mode === 'list' && tiles.length > 0
export const inViewer = ({ mode }) => mode === 'fullscreen'
export const hasItems = ({ loadedIds }) => loadedIds.length > 0
export const fedBy =
  (...sources) =>
  (seen, walk) =>
    sources.includes(walk.setup.source) && hasItems(seen)

/** The loaded tiles whose middle a pointer can reach. */
export const clickable = ({ mode, tiles }) =>
  mode === 'list' ? tiles.filter(({ id, centre }) => id && centre) : []
export const canClick = (seen) => clickable(seen).length > 0
