import { computed, unref } from 'vue'
import { isId } from '../feed/entries'
import { describeValue, warn } from '../feed/warn'
import type { Settings } from './context'
import type { VibeProps } from './types'

/** `read` gives the value to use, or undefined for nonsense. */
interface Check {
  expected: string
  read(value: unknown): unknown
}

const anything: Check = { expected: '', read: (value) => value }

const satisfying = (expected: string, test: (value: unknown) => boolean): Check => ({
  expected,
  read: (value) => (test(value) ? value : undefined),
})

const oneOf = (...values: unknown[]) =>
  satisfying(values.map(describeValue).join(' or '), (value) => values.includes(value))

const atLeast = (least: number, round = (value: number) => value): Check => ({
  expected: `a number of at least ${least}`,
  read(value) {
    // An attribute written without a colon arrives as a string.
    const number = typeof value === 'string' && value.trim() ? Number(value) : value
    return typeof number === 'number' && number >= least && number < Infinity ? round(number) : undefined
  },
})

const flag = oneOf(true, false)
const callback = satisfying('a function', (value) => typeof value === 'function')
const array = satisfying('an array', Array.isArray)
const size = atLeast(0)
const count = atLeast(1, Math.floor)
const orElse = (first: Check, second: Check): Check => ({
  expected: `${first.expected} or ${second.expected}`,
  read: (value) => first.read(value) ?? second.read(value),
})

/** By node type, since an element of another document is no instance of this window's classes. */
const element = satisfying('an element', (value) => (value as Node).nodeType === 1)

const rules: { [Key in keyof Settings]-?: [check: Check, fallback?: Settings[Key]] } = {
  items: [array],
  hasMore: [flag, false],
  sections: [array],
  resolveSection: [callback],
  scrubber: [flag, false],
  resolve: [callback],
  initialState: [anything],
  initialCursor: [anything, null],
  pageSize: [count, 25],
  fillDelayMs: [size, 2000],
  fillDelayStepMs: [size, 1000],
  fillDelayMaxMs: [orElse(size, oneOf(Infinity))],
  surfaceMode: [oneOf('list', 'fullscreen'), 'list'],
  emptyStateMode: [oneOf('inline', 'badge', 'hidden'), 'inline'],
  paginationDetail: [anything, null],
  showDominantImageTone: [flag, true],
  loopFullscreenVideo: [flag, true],
  showEndBadge: [flag, true],
  showStatusBadges: [flag, true],
  bottomLoadBufferPx: [{ expected: '', read: (value) => size.read(value) ?? 0 }, 0],
  renderer: [oneOf('canvas', 'dom'), 'canvas'],
  canvasBackend: [oneOf('auto', 'webgl', '2d'), 'auto'],
  activeIndex: [atLeast(0, Math.floor)],
  activeId: [
    { expected: 'an id', read: (value) => (value === '' || isId(value) ? String(value) : undefined) },
  ],
  itemHref: [callback],
  itemBadges: [callback],
  layout: [oneOf('masonry', 'rows', 'square'), 'masonry'],
  columnWidth: [atLeast(1), 300],
  minColumnWidth: [atLeast(8), 32],
  columns: [count],
  gap: [size, 16],
  tileRadius: [size, 0],
  zoomable: [flag, false],
  mobileSurface: [oneOf('fullscreen', 'list'), 'fullscreen'],
  scrollTarget: [orElse(oneOf('self', 'window'), element), 'self'],
  overlayMode: [oneOf('visible', 'active'), 'visible'],
  captionHeight: [orElse(size, orElse(oneOf('auto'), callback)), 0],
  sectionOf: [callback],
  selectedIds: [array],
  dragSelect: [flag, false],
  dragItems: [flag, false],
  naturalSize: [flag, false],
  textureBudgetMb: [atLeast(1)],
  maxPixelRatio: [atLeast(0.25), 2],
  previewUrl: [callback],
  sheetUrl: [
    orElse(
      satisfying('a URL', (value) => typeof value === 'string' && value !== ''),
      callback,
    ),
  ],
  loadPreview: [callback],
  viewerUrl: [callback],
  assetRequest: [callback],
  assetAttempts: [count, 3],
  swipeAxis: [oneOf('vertical', 'horizontal'), 'vertical'],
  loop: [flag, false],
  autoAdvanceMs: [size],
  deterministic: [flag, false],
  labels: [satisfying('an object', (value) => typeof value === 'object')],
}

/** The component's props, as Vue takes them. A flag needs its type, for `<VibeLayout loop />` to mean true. */
export const propOptions = Object.fromEntries(
  Object.entries(rules).map(([key, [check, fallback]]) => [
    key,
    check === flag ? { type: Boolean, default: fallback } : null,
  ]),
)

/** The props, checked. Each key is reactive by itself, and nonsense warns once and takes the default. */
export function useSettings(props: VibeProps): Settings {
  const settings = {}
  for (const [key, [check, fallback]] of Object.entries(rules)) {
    const setting = computed(() => {
      const given = unref<unknown>(props[key as keyof VibeProps])
      if (given == null) return fallback
      const value = check.read(given)
      if (value === undefined)
        warn(`The prop "${key}" must be ${check.expected}, not ${describeValue(given)}. Using its default.`)
      return value ?? fallback
    })
    // Read now, so that a mistake shows even in a prop that the current surface does not use.
    void setting.value
    Object.defineProperty(settings, key, { enumerable: true, get: () => setting.value })
  }
  return settings as Settings
}
