import { computed, effectScope, watch, type Ref } from 'vue'
import type { Feed } from '../../feed/feed'
import { otherLayouts } from '../../render/layout/lazy-layouts'
import { LazyFeature } from '../../render/lazy-feature'
import type { VibeContext } from '../context'
import { useLazyFeature } from '../use-lazy-feature'
import { awaitedSource, type SourceProp } from '../use-source'

const timelineCode = new LazyFeature('The timeline', () => import('./timeline'))

async function retry() {
  await Promise.all([timelineCode.retry(), otherLayouts.retry()])
}

/** Loads and runs the timeline while `sections` feeds the component. */
export function useLazyTimeline(feed: Feed, sourceProp: Readonly<Ref<SourceProp>>, context: VibeContext) {
  const isWanted = () => sourceProp.value === 'sections'
  const timeline = useLazyFeature(timelineCode, isWanted)
  // No other layout could stand in: it would read a million placeholders.
  const layouts = useLazyFeature(otherLayouts, isWanted)
  const code = computed(() => layouts.code && timeline.code)
  const failure = computed(() => timeline.failure ?? layouts.failure)

  watch([sourceProp, code, failure], (_, __, onCleanup) => {
    const scope = effectScope(true)
    onCleanup(() => scope.stop())
    context.timeline.value = null
    if (!isWanted()) return
    if (code.value) scope.run(() => code.value!.startTimeline(feed, context))
    else feed.replaceSource(awaitedSource(failure.value, retry))
  })
}
