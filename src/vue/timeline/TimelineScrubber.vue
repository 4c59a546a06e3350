<script setup lang="ts">
import { computed, onMounted, ref, shallowRef } from 'vue'
import { bisect } from '../../feed/bisect'
import type { GridEngine } from '../../render/grid-engine'
import { nearestTile } from '../../render/layout/neighbours'
import { useVibe } from '../context'
import { useGrid } from '../grid/grid-context'
import { Rail } from './rail'
import { useScrubbing } from './use-scrubbing'

/** The least distance between two labels, which is also what a pointer needs to hit one. */
const LABEL_PITCH_PX = 28
/** The room above and below the track, as in timeline.css. */
const TRACK_INSET_PX = 24
/** Page Up and Page Down cross the library in so many steps. */
const PAGE_STEP_COUNT = 10
/** What a wheel that counts in lines moves by. */
const WHEEL_LINE_PX = 40

const emit = defineEmits<{ release: [] }>()
const { feed, status, revision, labels, scrollToIndex } = useVibe()
const { engine, onFrame } = useGrid()

// Plain numbers, so that a frame which changes none of them renders nothing.
const viewTopPx = ref(0)
const viewHeightPx = ref(0)
const reachTopPx = ref(0)
const reachBottomPx = ref(0)
/** How much of the viewport's top an app bar covers. */
const coveredPx = ref(0)
let fullHeightPx = 0
function readView({ view }: GridEngine) {
  // Reading it computes styles, which is too dear for every frame.
  if (view.heightPx !== fullHeightPx) coveredPx.value = view.padding().topPx
  fullHeightPx = view.heightPx
  viewTopPx.value = view.topPx + coveredPx.value
  viewHeightPx.value = view.heightPx - coveredPx.value
  reachTopPx.value = view.reach().topPx
  reachBottomPx.value = view.reach().bottomPx
}
onFrame(readView)
onMounted(() => engine.value && readView(engine.value))

const rail = computed(() => {
  void revision.value
  const sections = engine.value?.layout?.sections ?? []
  const extent = { sections, topPx: reachTopPx.value, bottomPx: reachBottomPx.value }
  return sections.length && viewHeightPx.value ? new Rail(extent, viewHeightPx.value) : null
})
const labelAt = (position: number) => feed.outline?.[position]?.label ?? ''
const marks = computed(() =>
  rail.value?.marks(LABEL_PITCH_PX / (viewHeightPx.value - 2 * TRACK_INSET_PX), labelAt),
)
const share = computed(() => rail.value?.shareAt(viewTopPx.value) ?? 0)
const position = computed(() => {
  const sections = feed.outline ?? []
  const { activeIndex } = status
  const first = bisect(sections.length, (at) => sections[at]!.start >= activeIndex)
  const chosen = sections[first]?.start === activeIndex ? first : undefined
  return rail.value?.positionAt(share.value, chosen) ?? 0
})

const moveTo = (to: number) => engine.value!.geometry.scroller.jumpTo(rail.value!.topAt(to) - coveredPx.value)

function goToSection(target: number) {
  const sections = feed.outline!
  scrollToIndex(sections[Math.min(sections.length - 1, Math.max(0, target))]!.start, { align: 'start' })
  // The app's header belongs to the first section.
  if (target <= 0) moveTo(0)
}

/** Real tiles will take more or less room than their placeholders, so the view is tied to one in the label's section. */
function release() {
  const { layout } = engine.value!
  readView(engine.value!)
  const { start, length, isLoaded } = feed.outline![position.value]!
  const index = Math.min(
    start + length - 1,
    Math.max(start, nearestTile(layout!, 0, viewTopPx.value + layout!.headerHeightPx)),
  )
  if (!isLoaded && share.value > 0 && share.value < 1) scrollToIndex(index, { align: 'start' })
  emit('release')
}

const track = shallowRef<HTMLElement | null>(null)
const { isDragging, hover, listeners } = useScrubbing(track, {
  share: () => share.value,
  shareOfSection: (position) => rail.value!.shareOfSection(position),
  moveTo,
  goToSection,
  release,
})

function onKeyDown(event: KeyboardEvent) {
  const count = feed.outline!.length
  const pageStep = Math.ceil(count / PAGE_STEP_COUNT)
  const sideStep = getComputedStyle(track.value!).direction === 'rtl' ? -1 : 1
  const steps: Record<string, number> = {
    ArrowDown: 1,
    ArrowUp: -1,
    ArrowRight: sideStep,
    ArrowLeft: -sideStep,
    PageDown: pageStep,
    PageUp: -pageStep,
    Home: -count,
    End: count,
  }
  const step = steps[event.key]
  if (!step || event.altKey || event.ctrlKey || event.metaKey) return
  event.preventDefault()
  hover.value = null
  readView(engine.value!)
  goToSection(position.value + step)
}

/** The rail stands beside the scroller, which a wheel over it would not reach. */
function onWheel(event: WheelEvent) {
  if (event.ctrlKey) return
  event.preventDefault()
  const stepPx = event.deltaMode ? WHEEL_LINE_PX : 1
  engine.value!.geometry.scroller.scrollBy(event.deltaY * stepPx)
}

const at = (share: number) => ({ top: `${share * 100}%` })
</script>

<template>
  <div
    v-if="rail"
    class="vibe-scrubber"
    data-vibe-scrubber
    role="slider"
    tabindex="0"
    aria-orientation="vertical"
    :aria-label="labels.timeline"
    aria-valuemin="1"
    :aria-valuemax="feed.outline?.length"
    :aria-valuenow="position + 1"
    :aria-valuetext="labelAt(position)"
    :data-dragging="isDragging ? '' : undefined"
    :style="{ top: `${coveredPx}px`, height: `${viewHeightPx}px` }"
    v-on="listeners"
    @keydown="onKeyDown"
    @wheel="onWheel"
  >
    <div ref="track" class="vibe-scrubber-track" aria-hidden="true">
      <div v-memo="[marks]">
        <div
          v-for="mark in marks"
          :key="mark.position"
          class="vibe-scrubber-mark"
          :data-position="mark.position"
          :style="at(mark.share)"
        >
          {{ mark.label }}
        </div>
      </div>
      <div class="vibe-scrubber-thumb" data-thumb :style="at(share)" />
      <div class="vibe-scrubber-label" :style="at(hover?.share ?? share)">
        <bdi>{{ labelAt(hover ? (hover.position ?? rail.positionAt(hover.share)) : position) }}</bdi>
      </div>
    </div>
  </div>
</template>
