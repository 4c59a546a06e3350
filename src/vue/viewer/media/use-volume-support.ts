import { onBeforeUnmount, onMounted, ref, type Ref } from 'vue'
import { useOwnWindow } from '../surroundings/use-own-window'

const TRIED_VOLUME = 0.5
/** Some versions of iOS take the value, and put 1 back up to a tenth of a second later. */
const SECOND_LOOK_MS = 250

/** False where a page cannot set the volume, as on iOS. */
export function useVolumeSupport(): Readonly<Ref<boolean>> {
  const { ownWindow, isSimulated } = useOwnWindow()
  const canSetVolume = ref(true)
  let timer: ReturnType<typeof setTimeout> | undefined

  onMounted(() => {
    if (!ownWindow || isSimulated) return
    const probe = ownWindow.document.createElement('audio')
    probe.volume = TRIED_VOLUME
    const look = () => {
      canSetVolume.value = probe.volume === TRIED_VOLUME
    }
    look()
    timer = setTimeout(look, SECOND_LOOK_MS)
  })
  onBeforeUnmount(() => clearTimeout(timer))
  return canSetVolume
}
