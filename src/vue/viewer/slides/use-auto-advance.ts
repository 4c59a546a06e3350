import { computed, ref, watch } from 'vue'
import { useVibe } from '../../context'
import { useOwnWindow } from '../surroundings/use-own-window'
import { useWindowListener } from '../surroundings/use-window-listener'

interface AutoAdvanceSources {
  /** The key of the slide once it is showing, else nothing. */
  shownKey(): string | undefined | false
  /** Whether the slide plays, and so advances at its end instead of after the delay. */
  timed(): boolean
  ended(): boolean
  /** True while the user is busy with the slide or there is none to go to. */
  held(): boolean
  advance(): void
}

export function useAutoAdvance({ shownKey, timed, ended, held, advance }: AutoAdvanceSources) {
  const { settings } = useVibe()
  const { ownWindow } = useOwnWindow()
  const paused = ref(false)
  const hidden = ref(ownWindow?.document.hidden)
  const offered = computed(() => !!settings.autoAdvanceMs && !settings.deterministic)
  const running = computed(() => offered.value && !paused.value)

  const delayMs = () => (timed() ? 0 : settings.autoAdvanceMs)
  // Sound may carry on in a background tab; pictures that nobody sees may not.
  const dueKey = () => running.value && !held() && (timed() ? ended() : !hidden.value) && shownKey()
  watch([dueKey, delayMs], ([key, waitMs], _, onCleanup) => {
    if (!key) return
    const timer = setTimeout(advance, waitMs)
    onCleanup(() => clearTimeout(timer))
  })

  useWindowListener('visibilitychange', () => {
    hidden.value = ownWindow!.document.hidden
  })

  return { offered, running, paused }
}
