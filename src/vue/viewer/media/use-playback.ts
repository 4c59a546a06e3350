import { reactive, watch, watchEffect } from 'vue'
import { useVibe } from '../../context'

export type Playback = ReturnType<typeof usePlayback>

/** Outlives the slides and the open viewer. */
export interface Sound {
  volume: number
  muted: boolean
  /** Muted because the browser refused to play with sound, not because the user asked. */
  blocked: boolean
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
  current: () => HTMLMediaElement | null | undefined,
  sound: Sound,
  loops: () => boolean,
) {
  const { settings } = useVibe()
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

  /** Other rejections mean an interruption, or a fault that the element's `error` event reports. */
  const isRefused = (media: HTMLMediaElement) =>
    media.play().then(
      () => false,
      (cause: Error) => cause.name === 'NotAllowedError' && media === current(),
    )

  async function play(): Promise<void> {
    const media = current()
    if (!media || !(await isRefused(media)) || sound.muted) return
    media.muted = sound.muted = sound.blocked = true
    // Where even silence may not start by itself, the user's press on Play should bring sound.
    if (await isRefused(media)) sound.muted = sound.blocked = false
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

  watch(current, (media, _, onCleanup) => {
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
    play,
    pause,
    seek,
    setVolume,
    togglePlay: () => (current()?.paused ? void play() : pause()),
    toggleMute: () => current() && setVolume(sound.muted ? sound.volume : 0),
  }
}
