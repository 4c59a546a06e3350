<script setup lang="ts">
import { onBeforeUnmount, onMounted, shallowRef, watchEffect } from 'vue'
import { typeOfUrl, urlPath } from '../../../feed/item'
import { useVibe } from '../../context'
import { useOwnWindow } from '../surroundings/use-own-window'
import { PlayerPool, type PlayerTag } from './player-pool'
import { UNSUPPORTED } from './unsupported'
import type { Asset } from './use-asset'
import type { Player } from './use-playback'

const props = defineProps<{ asset: Asset; tag: PlayerTag; active: boolean; name: string }>()
const emit = defineEmits<{
  attached: [player: Player | null]
  sized: [size: { width: number; height: number }]
}>()
const { root, settings } = useVibe()
const { isSimulated } = useOwnWindow()
const host = shallowRef<HTMLElement>()
const src = props.asset.address!.src!
let element: HTMLVideoElement | undefined

function lacksPicture(): boolean {
  if (props.tag !== 'video' || element!.videoWidth || isSimulated) return false
  // Safari learns the size of an HLS stream only after it has begun to play, and a sound file has none.
  return !urlPath(props.asset.url).endsWith('.m3u8') && typeOfUrl(props.asset.url) !== 'audio'
}

const listeners = Object.entries({
  resize(): void {
    if (element!.videoWidth) emit('sized', { width: element!.videoWidth, height: element!.videoHeight })
  },
  loadedmetadata() {
    // iOS loads no frame before playback, so only a screenshot may wait for one.
    if (!settings.deterministic && !lacksPicture()) props.asset.onLoad()
  },
  loadeddata() {
    // A browser that lacks the video's codec, but has the sound's, raises no error.
    if (lacksPicture()) props.asset.fail(UNSUPPORTED)
    else props.asset.onLoad()
  },
  error: () => props.asset.onError(),
})

onMounted(() => {
  const player = PlayerPool.of(root.value!).lend(props.tag, host.value!) as HTMLVideoElement
  element = player
  for (const [name, listener] of listeners) player.addEventListener(name, listener)
  watchEffect(() => {
    player.preload = props.active ? 'auto' : 'metadata'
    player.setAttribute('aria-label', props.name)
  })
  player.src = src
  // jsdom complains of every call that would load or play.
  if (!isSimulated) emit('attached', { element: player })
})

onBeforeUnmount(() => {
  if (!element) return
  emit('attached', null)
  for (const [name, listener] of listeners) element.removeEventListener(name, listener)
  // Only `load()` with no source frees the decoder and the connection.
  element.removeAttribute('src')
  if (!isSimulated) element.load()
  element.remove()
})
</script>

<template>
  <div ref="host" class="vibe-slide-player" />
</template>
