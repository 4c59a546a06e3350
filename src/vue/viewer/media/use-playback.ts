import { reactive, watch, watchEffect } from 'vue'
import { useVibe } from '../../context'
import { isRefused } from './player-pool'
import { useVolumeSupport } from './use-volume-support'

export type Playback = ReturnType<typeof usePlayback>

/** Outlives the slides and the open viewer. */
export interface Sound {
  volume: number
  muted: boolean
  /** Muted because the browser refused to play with sound, not because the user asked. */
  blocked: boolean
}

/** A new one for each loan, since the same element may go straight from one slide to the next. */
export interface Player {
  element: HTMLMediaElement
}

const EVENTS = 'play pause ended timeupdate durationchange progress waiting playing seeking seeked canplay'
const STOPPED = { paused: true, ended: false, waiting: false, seconds: 0, duration: 0, bufferedSeconds: 0 }

function bufferedEnd({ buffered, currentTime }: HTMLMediaElement): number {
  for (let range = buffered.length; range--;)
    if (buffered.start(range) <= currentTime) return buffered.end(range)
  return 0
}

/** Plays the one element that `current` gives, and mirrors its state. */
export function usePlayback(
  currentPlayer: () => Player | null | undefined,
  sound: Sound,
  loops: () => boolean,
) {
  const { settings } = useVibe()
  const current = () => currentPlayer()?.element
  const state = reactive({ ...STOPPED })

  function read(): void {
    const media = current()
    Object.assign(
      state,
      media
        ? {
            paused: media.paused,
            ended: media.ended,
            waiting: !media.paused && media.readyState < media.HAVE_FUTURE_DATA,
            seconds: media.currentTime,
            // A live stream has no end to seek toward.
            duration: Number.isFinite(media.duration) ? media.duration : 0,
            bufferedSeconds: bufferedEnd(media),
          }
        : STOPPED,
    )
  }

  const isKeptFromPlaying = async (media: HTMLMediaElement) =>
    (await isRefused(media.play())) && media === current()

  function setBlocked(isBlocked: boolean): void {
    sound.muted = isBlocked
    sound.blocked = isBlocked
  }

  async function play(): Promise<void> {
    const media = current()
    if (!media || !(await isKeptFromPlaying(media)) || sound.muted) return
    setBlocked(true)
    // Where even silence may not start by itself, the user's press on Play should bring sound.
    if (await isKeptFromPlaying(media)) setBlocked(false)
  }

  const pause = () => current()?.pause()

  function seek(seconds: number): void {
    const media = current()
    if (media) media.currentTime = seconds
    read()
  }

  function setVolume(volume: number): void {
    sound.muted = !volume
    sound.blocked = false
    if (volume) sound.volume = volume
  }

  watchEffect(
    () => {
      const media = current()
      if (media) Object.assign(media, { volume: sound.volume, muted: sound.muted, loop: loops() })
    },
    { flush: 'sync' },
  )

  watch(currentPlayer, (player, _, onCleanup) => {
    const media = player?.element
    read()
    if (!media) return
    const listening = new AbortController()
    for (const name of EVENTS.split(' ')) media.addEventListener(name, read, { signal: listening.signal })
    onCleanup(() => {
      listening.abort()
      media.pause()
    })
    if (!settings.deterministic) void play()
  })

  return {
    state,
    sound,
    canSetVolume: useVolumeSupport(),
    play,
    pause,
    seek,
    setVolume,
    togglePlay: () => (current()?.paused ? void play() : pause()),
    toggleMute: () => current() && setVolume(sound.muted ? sound.volume : 0),
  }
}
