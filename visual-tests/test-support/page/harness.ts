import * as Vue from 'vue'
import { swatchColor, swatchUrl } from '../../../media-server/shared/swatch'
import type { VibeViewerItem } from '../../../src/feed/types'
import * as library from '../../../src/index'
import type { VibeHandle, VibeProps } from '../../../src/vue/types'
import { createFeed, type FeedScript } from './scripted-feed'
import { swatchItem, swatchItems, type SwatchItemOptions } from './swatch-items'
import { withTemplateSlots } from './template-slots'

export interface MountOptions {
  props?: VibeProps & Record<string, unknown>
  /** Vue templates by slot name. In scope: the slot's props, `state`, `record`, `harness` and `window`. */
  slots?: Record<string, string>
  /** Shown through `initialState`. */
  items?: VibeViewerItem[]
  /** So many swatches, shown through `initialState`. */
  count?: number
  swatch?: SwatchItemOptions
  /** Gives the component a scripted `resolve`. */
  feed?: FeedScript
  /** Props that were given follow their `update:` events, as with `v-model`, unless this is false. */
  vModel?: boolean
  /** CSS properties for the component's parent. */
  parentStyle?: Record<string, string>
}

const MODELS = ['activeIndex', 'surfaceMode', 'columnWidth', 'selectedIds']
const EVENTS = ['asset-loads', 'asset-errors', 'visible-range-change', 'item-click', 'item-contextmenu']

let app: Vue.App | undefined

const harness = {
  Vue,
  library,
  VibeLayout: library.VibeLayout,
  swatchColor,
  swatchUrl,
  swatchItem,
  swatchItems,
  createFeed,
  mount,
  unmount,
  record,
  handle: null as unknown as VibeHandle,
  feed: null as unknown as ReturnType<typeof createFeed>,
  props: Vue.shallowReactive<Record<string, unknown>>({}),
  /** Free for slot templates to read and write. */
  state: Vue.reactive<Record<string, unknown>>({}),
  events: [] as { name: string; payload: unknown }[],
  cspViolations: [] as string[],
}

function record(name: string, payload?: unknown) {
  harness.events.push({ name, payload })
}

function listeners(vModel: boolean) {
  const listener = (name: string, then?: (payload: unknown) => void) => [
    Vue.toHandlerKey(Vue.camelize(name)),
    (payload: unknown) => {
      record(name, payload)
      then?.(payload)
    },
  ]
  const follow = (prop: string) => (value: unknown) => {
    if (vModel && harness.props[prop] !== undefined) harness.props[prop] = value
  }
  return Object.fromEntries([
    ...EVENTS.map((name) => listener(name)),
    ...MODELS.map((prop) => listener(`update:${prop}`, follow(prop))),
  ])
}

async function mount(options: MountOptions = {}) {
  unmount()
  const { count, swatch, slots, vModel = true } = options
  const props = { ...options.props }
  const items = options.items ?? (count === undefined ? undefined : swatchItems(count, swatch))
  if (items) props.initialState = { cursor: null, ...props.initialState, items }
  if (options.feed) {
    harness.feed = createFeed({ swatch, ...options.feed })
    props.resolve = harness.feed.resolve
  }
  harness.props = Vue.shallowReactive(props)
  harness.events.length = 0

  // The handle outlives unmounting, so that tests can call it too late.
  const ref = (handle: unknown) => handle && (harness.handle = handle as VibeHandle)
  const fixed = { ...listeners(vModel), ref }
  const bindings = () => Vue.mergeProps(fixed, harness.props)
  const root = slots
    ? await withTemplateSlots(library.VibeLayout, slots, {
        bindings,
        harness,
        record,
        window,
        state: harness.state,
      })
    : { render: () => Vue.h(library.VibeLayout, bindings()) }

  const parent = document.getElementById('app')!
  Object.assign(parent.style, options.parentStyle)
  app = Vue.createApp(root)
  app.mount(parent)
  await Vue.nextTick()
}

function unmount() {
  app?.unmount()
  app = undefined
}

document.addEventListener('securitypolicyviolation', (event) => {
  harness.cspViolations.push(`${event.violatedDirective}: ${event.blockedURI}`)
})

export type Harness = typeof harness
Object.assign(window, { harness })
