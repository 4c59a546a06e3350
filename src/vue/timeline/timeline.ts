import { h, ref, watch } from 'vue'
import type { Feed } from '../../feed/feed'
import { readOutline } from '../../feed/sources/sections/outline'
import { SectionSource } from '../../feed/sources/sections/section-source'
import type { VibeContext } from '../context'
import SelectionStatus from '../grid/selection/SelectionStatus.vue'
import SectionFailure from './SectionFailure.vue'
import './timeline.css'
import TimelineScrubber from './TimelineScrubber.vue'
import { useNearSections } from './use-near-sections'

/** In the viewer, the sections of the items this many steps away are loaded, nearest first. */
const VIEWER_STEPS = [0, 1, -1, 2, -2, 3, -3, 4, -4]

/** Makes the feed a timeline. Call it inside an effect scope, and stop that to end it. */
export function startTimeline(feed: Feed, context: VibeContext): void {
  const { settings, status, revision } = context
  const source = feed.replaceSource((scope) => new SectionSource(scope))
  const { list } = source
  const failuresRevision = ref(0)
  source.onFailuresChange = () => failuresRevision.value++

  watch(
    () => settings.sections && readOutline(settings.sections),
    (outline) => source.setOutline(outline ?? null),
    { immediate: true },
  )
  // Sections fail while there is no function to ask.
  watch(
    () => Boolean(settings.resolveSection),
    (isGiven) => isGiven && source.retry(),
  )

  watch(
    () => [status.surfaceMode, status.activeIndex, revision.value],
    () => {
      if (status.surfaceMode !== 'fullscreen') return
      const sections = VIEWER_STEPS.flatMap((step) => list.sectionAt(status.activeIndex + step) ?? [])
      source.setNear([...new Set(sections)])
    },
    { immediate: true },
  )

  function HeaderPart({ sectionKey }: { sectionKey: string }) {
    void [failuresRevision.value, revision.value]
    const section = list.sectionNamed(sectionKey)
    if (section?.errorMessage == null) return null
    return h(SectionFailure, {
      label: section.label,
      reason: section.errorMessage,
      onRetry: () => source.retry(section),
    })
  }
  HeaderPart.props = ['sectionKey']

  function setUpGridPart() {
    const onRelease = useNearSections(source)
    return () =>
      settings.scrubber && h('div', { class: 'vibe-scrubber-lane' }, h(TimelineScrubber, { onRelease }))
  }

  context.timeline.value = {
    demand: (keys, onCalledOff) => source.demand(keys, onCalledOff),
    failureOf(key) {
      void failuresRevision.value
      return list.sectionNamed(key)?.errorMessage ?? null
    },
    GridPart: { setup: setUpGridPart },
    HeaderPart,
    StatusPart: SelectionStatus,
  }
}
