<script setup lang="ts">
import { computed, onMounted, ref, shallowRef } from 'vue'
import type { GridEngine } from '../../render/grid-engine'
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
const { feed, revision, labels } = useVibe()
const { engine, onFrame, activate } = useGrid()

// Plain numbers, so that a frame which changes none of them renders nothing.
const viewTopPx = ref(0)
const viewHeightPx = ref(0)
const extentPx = ref(0)
/** How much of the viewport's top an app bar covers. */
const coveredPx = ref(0)
let fullHeightPx = 0
function readView({ layout, view }: GridEngine) {
  // Reading it computes styles, which is too dear for every frame.
  if (view.heightPx !== fullHeightPx) coveredPx.value = view.padding().topPx
  fullHeightPx = view.heightPx
  viewTopPx.value = view.topPx + coveredPx.value
  viewHeightPx.value = view.heightPx - coveredPx.value
  extentPx.value = layout ? layout.bottomPx - layout.topPx : 0
}
onFrame(readView)
onMounted(() => engine.value && readView(engine.value))

const rail = computed(() => {
  void [revision.value, extentPx.value]
  const layout = engine.value?.layout
  const hasSections = layout?.sections.length && layout.sections.length === feed.outline?.length
  return hasSections && viewHeightPx.value ? new Rail(layout, viewHeightPx.value) : null
})
const labelAt = (position: number) => feed.outline?.[position]?.label ?? ''
const marks = computed(() =>
  rail.value?.marks(LABEL_PITCH_PX / (viewHeightPx.value - 2 * TRACK_INSET_PX), labelAt),
)
const share = computed(() => rail.value?.shareAt(viewTopPx.value) ?? 0)
const position = computed(() => rail.value?.positionAt(share.value) ?? 0)

function goToSection(target: number) {
  const sections = feed.outline!
  const { start } = sections[Math.min(sections.length - 1, Math.max(0, target))]!
  engine.value!.scrollToIndex(start, { align: 'start' })
  activate(start)
}

const track = shallowRef<HTMLElement | null>(null)
const { isDragging, hoverShare, listeners } = useScrubbing(track, {
  share: () => share.value,
  shareOfSection: (position) => rail.value!.shareOfSection(position),
  moveTo: (to) => engine.value!.scrollToOffset(rail.value!.topAt(to) - coveredPx.value),
  goToSection,
  release: () => emit('release'),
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
  hoverShare.value = null
  readView(engine.value!)
  goToSection(rail.value!.positionAtTop(viewTopPx.value) + step)
}

/** The rail stands beside the scroller, which a wheel over it would not reach. */
function onWheel(event: WheelEvent) {
  if (event.ctrlKey) return
  event.preventDefault()
  const stepPx = event.deltaMode ? WHEEL_LINE_PX : 1
  engine.value!.scrollBy(event.deltaY * stepPx)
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
      <div class="vibe-scrubber-label" :style="at(hoverShare ?? share)">
        <bdi>{{ labelAt(hoverShare === null ? position : rail.positionAt(hoverShare)) }}</bdi>
      </div>
    </div>
  </div>
</template>
