import { computed, getCurrentInstance, isReactive, onBeforeUnmount, onMounted, watch, type Ref } from 'vue'
import type { Feed } from '../feed/feed'
import { ItemList } from '../feed/item-list'
import { ArraySource } from '../feed/sources/array/array-source'
import { CursorSource } from '../feed/sources/cursors/cursor-source'
import type { CreateSource } from '../feed/sources/source'
import { warn } from '../feed/warn'
import type { Settings, VibeContext } from './context'
import { onParentRender } from './use-parent-render'

/** The props that feed the component. Of several, the first wins. */
const SOURCE_PROPS = ['resolve', 'items', 'sections'] as const

export type SourceProp = (typeof SOURCE_PROPS)[number]

/** Which prop feeds the component. One that turns `undefined` is taken to be loading, and stays in charge. */
export function useSourceProp(settings: Settings): Readonly<Ref<SourceProp>> {
  const givenNames = computed(() => SOURCE_PROPS.filter((name) => settings[name]).join(', '))
  // Only the vnode tells a prop that is `undefined` for now from one that is absent.
  const bound = getCurrentInstance()!.vnode.props ?? {}

  function awaitedProp(): SourceProp {
    if (settings.resolveSection) return 'sections'
    if ('items' in bound && !settings.initialState?.items?.length) return 'items'
    if (!settings.initialState)
      warn('Nothing to show: give "items", "resolve", "sections" or "initialState".')
    return 'resolve'
  }

  return computed((previous) => {
    const [first, second] = givenNames.value.split(', ') as (SourceProp | '')[]
    if (second) warn(`Give only one of ${givenNames.value}: "${first}" is used.`)
    return first || previous || awaitedProp()
  })
}

/** Stands in for a source whose code is on its way, or has failed to come. */
export function awaitedSource(errorMessage: string | null = null, retry?: () => Promise<void>): CreateSource {
  return (scope) => ({
    list: new ItemList(scope),
    status: () => ({ phase: 'initializing', errorMessage }),
    retry,
  })
}

export function sourceFor(prop: SourceProp, emit: VibeContext['emit']): CreateSource {
  if (prop === 'resolve') return (scope) => new CursorSource(scope)
  return prop === 'items' ? (scope) => new ArraySource(scope, () => emit('load-more')) : awaitedSource()
}

/** Ties the feed's source to the props, and to the component's life. */
export function useSource(
  feed: Feed,
  prop: Readonly<Ref<SourceProp>>,
  settings: Settings,
  emit: VibeContext['emit'],
) {
  const start = () => void feed.source.start?.()
  const sync = () => feed.source.sync?.()

  watch(prop, () => {
    // A timeline takes over by itself, since its code has to come first.
    if (prop.value === 'sections') return
    feed.replaceSource(sourceFor(prop.value, emit))
    start()
  })
  watch(() => !settings.resolve, start)
  // Asking for an iterator depends on the array as a whole, where reading it would on each entry.
  watch(() => [settings.items?.values(), settings.hasMore], sync)
  // A plain array that was changed in place, as with `triggerRef`, shows only in that the parent renders.
  onParentRender(() => settings.items && !isReactive(settings.items) && sync())
  onMounted(start)
  onBeforeUnmount(() => feed.source.close?.())
}
