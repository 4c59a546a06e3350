import { computed, onMounted, ref, watch } from 'vue'
import { useVibe } from '../../context'
import { placeAt, slideWindow } from './slide-window'

const PAGING_REACH = 3

/** The mounted slides, stepping between them, and paging near the feed's edges. */
export function useSlides() {
  const { feed, revision, status, settings, paging, setActiveIndex } = useVibe()
  // A short loop shows one occurrence on both sides at once, so the lap is part of a slide's key.
  const lap = ref(0)

  const range = computed(() => {
    const wrapsOn = settings.loop && !status.hasNextPage
    return { length: status.itemCount, wrapsOn, wrapsBack: wrapsOn && !status.hasPreviousPage }
  })

  const slides = computed(() => {
    void revision.value
    return slideWindow(status.activeIndex, range.value).map(({ index, offset, laps }) => {
      const occurrenceKey = feed.keyAt(index)
      const key = `${lap.value + laps}:${occurrenceKey}`
      return { key, occurrenceKey, item: feed.itemAt(index)!, index, offset }
    })
  })

  const neighbour = (direction: number) => placeAt(status.activeIndex, direction, range.value)

  /** Moves one slide; at an edge, asks the feed for more instead. */
  function step(direction: number): void {
    const place = neighbour(direction)
    if (!place) return paging.insist(direction > 0 ? 'next' : 'previous')
    lap.value += place.laps
    setActiveIndex(place.index)
  }

  function approachEdges(): void {
    if (status.surfaceMode !== 'fullscreen') return
    if (status.activeIndex < PAGING_REACH) paging.approach('previous')
    if (status.activeIndex >= status.itemCount - PAGING_REACH) paging.approach('next')
  }
  onMounted(approachEdges)
  watch(
    [revision, () => status.activeIndex, () => status.phase, () => status.pageLoadingLocked],
    approachEdges,
  )

  return { slides, neighbour, step }
}
