import * as Vue from 'vue'
import { swatchColor, swatchUrl } from '../../../media-server/shared/swatch'
import type { VibeViewerItem } from '../../../src/feed/types'
import * as library from '../../../src/index'
import type { VibeHandle, VibeProps } from '../../../src/vue/types'
import { enclose, type Enclosure } from './enclosures'
import { createFeed, type FeedScript } from './scripted-feed'
import { createTimeline, type TimelineScript } from './scripted-timeline'
import { swatchItem, swatchItems, type SwatchItemOptions } from './swatch-items'
import { withTemplateSlots } from './template-slots'

export interface MountOptions {
  props?: VibeProps & Record<string, unknown>
  /** Vue templates by slot name. In scope: the slot's props, `state`, `record`, `harness` and `window`. */
  slots?: Record<string, string>
  /** The prop that takes `items` or `count`. Default: `initialState`. */
  through?: 'initialState' | 'items'
  items?: VibeViewerItem[]
  /** So many swatches, in place of `items`. */
  count?: number
  swatch?: SwatchItemOptions
  /** Gives the component a scripted `resolve`. */
  feed?: FeedScript
  /** Gives the component scripted `sections` and `resolveSection`. */
  timeline?: TimelineScript
  /** Props that were given follow their `update:` events, as with `v-model`, unless this is false. */
  vModel?: boolean
  /** Replaces the content of the page's body before mounting. */
  html?: string
  /** The component's parent, or a selector for it. Default: `#app`. */
  into?: string | HTMLElement
  /** Puts a modal dialog, a shadow root or a frame between that element and the component. */
  inside?: Enclosure
  /** CSS properties for the component's parent. */
  parentStyle?: Record<string, string>
}

const MODELS = ['activeIndex', 'activeId', 'surfaceMode', 'columnWidth', 'selectedIds']
const EVENTS = [
  'asset-loads',
  'asset-errors',
  'visible-range-change',
  'item-click',
  'item-contextmenu',
  'item-dragstart',
  'load-more',
]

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
  loadPixi: () => import('./app-pixi'),
  createTimeline,
  mount,
  unmount,
  record,
  handle: null as unknown as VibeHandle,
  feed: null as unknown as ReturnType<typeof createFeed>,
  timeline: null as unknown as ReturnType<typeof createTimeline>,
  /** The element that the component was mounted into. */
  parent: document.body,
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
  // `auto` comes to the same where there is no GPU, but only after starting WebGL in software to find that out.
  const props: NonNullable<MountOptions['props']> = { canvasBackend: '2d', ...options.props }
  const items = options.items ?? (count === undefined ? undefined : swatchItems(count, swatch))
  if (options.through === 'items') props.items = items
  else if (items) props.initialState = { cursor: null, ...props.initialState, items }
  if (options.feed) {
    harness.feed = createFeed({ swatch, ...options.feed })
    props.resolve = harness.feed.resolve
  }
  if (options.timeline) {
    harness.timeline = createTimeline({ swatch, ...options.timeline })
    props.sections = harness.timeline.sections
    props.resolveSection = harness.timeline.resolveSection
  }
  harness.props = Vue.shallowReactive(props)
  harness.events.length = 0

  // The handle outlives unmounting, so that tests can call it too late.
  const ref = (handle: unknown) => {
    if (handle) harness.handle = handle as VibeHandle
  }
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

  harness.parent = await prepareParent(options)
  app = Vue.createApp(root)
  app.mount(harness.parent)
  await Vue.nextTick()
}

async function prepareParent({ html, into = '#app', inside, parentStyle }: MountOptions) {
  if (html !== undefined) document.body.innerHTML = html
  const outer = typeof into === 'string' ? document.querySelector<HTMLElement>(into) : into
  if (!outer) throw new Error(`The page has no ${into} to mount into`)
  const parent = inside ? await enclose(outer, inside) : outer
  Object.assign(parent.style, parentStyle)
  return parent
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
