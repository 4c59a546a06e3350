const FEED_HELPERS = 'src/feed/{types,item,feed-view,warn,bisect}'
const RENDER_BASICS = [FEED_HELPERS, 'src/render/{types,guarded,lazy-feature,simulated-dom}']
const PICTURE_BASICS = [...RENDER_BASICS, 'src/render/pictures/*']
/** The `Layout` interface and its helpers, without the layouts in the folders below. */
const LAYOUT = 'src/render/layout/*'
const ASSET = 'src/render/pictures/cache/asset'
const ENGINE = 'src/render/{grid-engine,grid-options,types,guarded,lazy-feature,simulated-dom}'
const PICTURE_RULES = 'src/render/pictures/{failure,retry-policy,source/*,download/{request,origins}}'

/**
 * What the files in each folder may import besides that folder; the longest matching folder counts.
 * `types` may be imported with `import type` only, and `lazily` with `import()` or as types.
 * `never` closes parts of the folder itself. A pattern's `*` stands for a file's name, and `**` for anything.
 */
export const BORDERS = {
  src: { uses: [], never: ['src/{testing,server}/**'] },
  'src/feed': { uses: [] },

  'src/render': { uses: [FEED_HELPERS], never: ['src/render/{canvas,layout/*}/**'] },
  'src/render/layout': { uses: RENDER_BASICS },
  'src/render/scroll': { uses: [...RENDER_BASICS, LAYOUT] },
  'src/render/geometry': { uses: [...RENDER_BASICS, LAYOUT, 'src/render/scroll/*'], types: ['src/render/*'] },
  'src/render/pictures': { uses: RENDER_BASICS },
  'src/render/pictures/source': { uses: PICTURE_BASICS },
  'src/render/pictures/download': {
    uses: [...PICTURE_BASICS, 'src/render/pictures/source/*'],
    types: [ASSET],
  },
  'src/render/pictures/decode': {
    uses: [...PICTURE_BASICS, 'src/render/pictures/{source,download}/*'],
    types: [ASSET],
  },
  'src/render/pictures/cache': { uses: PICTURE_BASICS, types: ['src/render/pictures/**'] },
  'src/render/paint': {
    uses: [...RENDER_BASICS, LAYOUT, 'src/render/pictures/**'],
    types: ['src/render/{*,scroll/*,tiles/*}'],
    lazily: ['src/render/canvas/*'],
  },
  'src/render/badges': {
    uses: [...RENDER_BASICS, 'src/render/pictures/bitmap', PICTURE_RULES],
    types: ['src/render/{*,paint/*,tiles/*}'],
  },
  'src/render/canvas': {
    uses: [...RENDER_BASICS, 'src/render/{paint,pictures}/*'],
    types: ['src/render/{tiles/*,pictures/**}'],
  },
  'src/render/tiles': {
    uses: [...RENDER_BASICS, LAYOUT, 'src/render/{update-scheduler,paint/**,pictures/**}'],
    types: ['src/render/{*,geometry/*,scroll/*}'],
  },

  'src/vue': { uses: ['src/feed/**', ENGINE, PICTURE_RULES] },
  'src/vue/grid': {
    uses: ['src/{feed,vue}/**', ENGINE, PICTURE_RULES, LAYOUT, 'src/render/badges/*'],
    types: ['src/render/tiles/tile'],
  },
  'src/vue/viewer': { uses: ['src/{feed,vue}/**', ENGINE, 'src/render/pictures/**'] },
  'src/vue/timeline': { uses: ['src/{feed,vue}/**', ENGINE, LAYOUT] },
  'src/server': { uses: ['src/feed/warn', 'src/render/pictures/decode/animation'] },
  'src/testing': { uses: [], types: ['src/**'] },

  'media-server': { uses: ['src/server'], types: ['src/feed/types'] },
  bench: { uses: ['media-server/**', 'scripts/find-chromium', 'vite.config', 'src/**'] },
  demo: { uses: ['bench/page/**', 'media-server/**', 'src/index', '{README,docs/*}'] },
}
