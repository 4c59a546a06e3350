import { isSimulatedDom } from '../../../render/simulated-dom'
import { useVibe } from '../../context'

/**
 * The window that the component is in, which need not be the one that runs its code. The viewer's code
 * comes after the root element, so only on a server is there none.
 */
export function useOwnWindow() {
  const ownDocument = useVibe().root.value?.ownerDocument
  return {
    ownWindow: ownDocument?.defaultView ?? null,
    /** True under jsdom and happy-dom, where nothing loads, plays, moves or has a size. */
    isSimulated: !!ownDocument && isSimulatedDom(ownDocument),
  }
}
