<script setup lang="ts">
// The built-in content of a slide: its pictures in layers from the coarsest up, or its player, or a card.
import { computed, ref, shallowRef, toRef, watch } from 'vue'
import { declaredAspect } from '../../../feed/item'
import { useVibe } from '../../context'
import ItemIcon from '../../ItemIcon.vue'
import AssetImage from '../media/AssetImage.vue'
import AssetPlayer from '../media/AssetPlayer.vue'
import StillCanvas from '../media/StillCanvas.vue'
import type { Player } from '../media/use-playback'
import { clamp } from '../motion'
import { useElementSize } from '../surroundings/use-element-size'
import { useOwnWindow } from '../surroundings/use-own-window'
import SlideCard from './SlideCard.vue'
import { slideName } from './slide-name'
import { useSlideAssets, type SlideProps } from './use-slide-assets'

const SVG_URL = /\.svg\b|^data:image\/svg/i
/** A still is as large as a screen can use, and longer only where its short side would be too few pixels. */
const STILL_PX = { leastShortSide: 1024, longSide: 4096, mostLongSide: 16_384 }

/** The stage that a server assumes, in CSS px. */
const SERVED_ROOM = { width: 1280, height: 900 }

const props = defineProps<SlideProps>()
const { settings, labels, trackItem } = useVibe()
const { ownWindow } = useOwnWindow()
/** Not a computed: `updateItems` may give the same object with other fields. */
const liveItem = toRef(() => {
  trackItem(props.item)
  return props.item
})

const content = shallowRef<HTMLElement | null>(null)
const frame = shallowRef<HTMLElement | null>(null)
const player = shallowRef<Player | null>(null)
const videoSize = shallowRef<{ width: number; height: number }>()
const room = useElementSize(content)
const zoomScale = ref(1)

const { type, isTimed, tileCopy, preview, main, sharper, ownPicture, retry } = useSlideAssets(
  props,
  () => liveItem.value,
  { fittedPx, zoomedPx: () => fittedPx() * zoomScale.value, servedPx },
)
watch(
  () => liveItem.value.url,
  () => {
    videoSize.value = undefined
  },
)

const name = computed(() => slideName(liveItem.value, labels.value))
const bestPicture = computed(() => sharper.picture ?? main.picture)
/** 0 while only a preview says anything of the shape. */
const sureAspect = computed(
  () => declaredAspect(videoSize.value ?? bestPicture.value) || declaredAspect(liveItem.value),
)
const aspect = computed(() => {
  const guesses = [preview.picture, liveItem.value.preview, tileCopy.value]
  return sureAspect.value || guesses.map(declaredAspect).find(Boolean) || 1
})
const sureWidthPx = computed(() => Number((ownPicture.value ?? liveItem.value).width) || 0)
const naturalWidthPx = computed(() => sureWidthPx.value || bestPicture.value?.width || 0)

/** The picture's width in device px when it is not zoomed. */
function fittedPx(): number {
  // A viewer that is hidden has no room yet.
  const roomPx = room.width || ownWindow?.innerWidth || 0
  const cssPx = Math.min(roomPx, room.height * sureAspect.value || Infinity, sureWidthPx.value || Infinity)
  return cssPx * (ownWindow?.devicePixelRatio ?? 1)
}

function servedPx(): number {
  const { width, height } = SERVED_ROOM
  return Math.min(
    width,
    height * declaredAspect(props.item) || Infinity,
    Number(props.item.width) || Infinity,
  )
}

const frameStyle = computed(() => {
  const isImage = type.value === 'image'
  // Pixels are not enlarged until the user zooms; video and vectors fill the stage.
  const isCapped = isImage && naturalWidthPx.value && !SVG_URL.test(liveItem.value.url)
  return {
    '--_aspect': type.value === 'audio' ? 1 : aspect.value,
    maxWidth: isCapped ? `${naturalWidthPx.value}px` : undefined,
    backgroundColor: isImage && main.isReady ? undefined : liveItem.value.color,
  }
})

/** A tile of another shape holds only the middle of the picture. One of the same shape is off by its rounding. */
const tileCopyFit = computed(() => {
  const { width, height } = tileCopy.value!
  const isSameShape = Math.abs(width - height * aspect.value) <= 1 + aspect.value
  return isSameShape || type.value === 'audio' ? 'cover' : 'contain'
})

const showsPreview = computed(() => isTimed.value || !main.isReady)
/** A small picture stays until this one is decoded, which the server's HTML has no script to wait for. */
const hidesMain = computed(() => !main.isReady && !props.isServed && !!(tileCopy.value ?? preview.address))
/** With no shape to go by, the picture itself sizes its frame, and so does not move when the script learns it. */
const isUnsized = computed(() => props.isServed && type.value === 'image' && !sureAspect.value)

// The small picture wins whenever there is one, so that the tone does not depend on which came first.
const tonePicture = computed(
  () => tileCopy.value ?? preview.picture ?? (preview.isPending ? null : main.picture),
)

/** A canvas shows only the first frame of an animated picture. */
const still = computed(() => {
  if (!settings.deterministic || !bestPicture.value) return null
  const elongation = Math.max(aspect.value, 1 / aspect.value)
  const longSidePx = clamp(STILL_PX.leastShortSide * elongation, STILL_PX.longSide, STILL_PX.mostLongSide)
  const width = Math.min(bestPicture.value.width || Infinity, longSidePx * Math.min(aspect.value, 1))
  return { image: bestPicture.value.image, width: Math.ceil(width), height: Math.ceil(width / aspect.value) }
})

defineExpose({
  type,
  frame,
  room,
  player,
  naturalWidthPx,
  isPlayable: computed(() => isTimed.value && !main.failure && !main.isAbsent),
  isMainPending: computed(() => main.isPending),
  isAnyPending: computed(() => main.isPending || sharper.isPending || (preview.isPending && !main.failure)),
  noteZoom(scale: number): void {
    zoomScale.value = scale
  },
})
</script>

<template>
  <div
    v-if="settings.showDominantImageTone && !main.failure"
    class="vibe-tone vibe-fades"
    :style="{ backgroundColor: liveItem.color }"
  >
    <!-- The picture shrunk to one pixel; averaging dulls it, which the filter makes up for. -->
    <StillCanvas
      v-if="tonePicture && !liveItem.color && type !== 'other'"
      :image="tonePicture.image"
      :width="1"
      :height="1"
      filter="saturate(2)"
    />
  </div>

  <div ref="content" class="vibe-slide-content" :data-shows="type">
    <SlideCard
      v-if="main.failure || type === 'other'"
      :item
      :url="liveItem.url"
      :title="liveItem.title || name"
      :failure="main.failure"
      @retry="retry"
    />

    <div
      v-else
      ref="frame"
      class="vibe-frame"
      :class="{ 'vibe-frame-unsized': isUnsized }"
      :style="frameStyle"
    >
      <ItemIcon v-if="type === 'audio' && !preview.isReady && !tileCopy" :item />
      <StillCanvas
        v-if="tileCopy && showsPreview && !preview.isReady"
        v-bind="tileCopy"
        class="vibe-preview"
        :style="{ objectFit: tileCopyFit }"
      />
      <AssetImage
        v-if="preview.address"
        v-show="showsPreview"
        :key="preview.key"
        class="vibe-preview"
        alt=""
        :asset="preview"
      />
      <AssetPlayer
        v-if="main.address && (type === 'video' || type === 'audio')"
        :key="main.key"
        :tag="type"
        :asset="main"
        :active="!offset"
        :name
        @attached="player = $event"
        @sized="videoSize = $event"
      />
      <AssetImage
        v-else-if="main.address"
        :key="main.key"
        class="vibe-original"
        :class="{
          'vibe-unseen': still || sharper.isReady || hidesMain,
        }"
        :alt="name"
        :fetchpriority="offset ? 'low' : 'high'"
        :asset="main"
      />
      <AssetImage
        v-if="sharper.address"
        :key="sharper.key"
        :class="{ 'vibe-unseen': still || !sharper.isReady }"
        alt=""
        :asset="sharper"
      />
      <StillCanvas v-if="still" v-bind="still" />
    </div>
  </div>
</template>
