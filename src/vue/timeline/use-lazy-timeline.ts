import { effectScope, onMounted, onScopeDispose, watch, type Component, type Ref } from 'vue'
import type { Feed } from '../../feed/feed'
import { describeError, warn } from '../../feed/warn'
import { loadLayouts } from '../../render/layout/choose-layout'
import type { VibeContext } from '../context'
import { awaitedSource, type SourceProp } from '../use-source'

/** What a running timeline adds to the component. */
export interface Timeline {
  scrollToSection(key: string): void
  /** Requests these sections, near the view or not. A later call replaces it. */
  demand(keys: readonly string[], onCalledOff: () => void): void
  /** Why that section failed to load, or null. Reactive. */
  failureOf(key: string): string | null
  /** Goes anywhere inside the grid. */
  GridPart: Component
  /** Goes in the header of the section that its `sectionKey` names. */
  HeaderPart: Component
}

/** Loads and runs the timeline while `sections` feeds the component. Returns `scrollToSection`. */
export function useLazyTimeline(feed: Feed, sourceProp: Readonly<Ref<SourceProp>>, context: VibeContext) {
  const { timeline } = context
  let scope = effectScope()
  /** Asked for before the timeline's code had come. */
  let earlyKey: string | undefined

  async function start() {
    scope.stop()
    timeline.value = null
    if (sourceProp.value !== 'sections') return
    const ownScope = effectScope(true)
    scope = ownScope
    // The grid would ask for this only once there is an outline, a round trip later.
    void loadLayouts()
    try {
      const { startTimeline } = await import('./timeline')
      if (ownScope.active) ownScope.run(() => startTimeline(feed, context, earlyKey))
      earlyKey = undefined
    } catch (cause) {
      const message = `The timeline could not be loaded: ${describeError(cause)}`
      warn(message)
      if (ownScope.active) feed.replaceSource(awaitedSource(message, retry))
    }
  }

  function retry() {
    feed.replaceSource(awaitedSource())
    return start()
  }

  onMounted(start)
  watch(sourceProp, start)
  onScopeDispose(() => scope.stop())

  return (key: string) => {
    if (timeline.value) timeline.value.scrollToSection(key)
    else if (sourceProp.value === 'sections') earlyKey = key
    else warn('scrollToSection() needs the "sections" prop.')
  }
}
