import { effectScope, watch, type Ref } from 'vue'
import type { VibeViewerItem } from '../../../feed/types'
import type { GridOptions } from '../../../render/grid-options'
import { LazyFeature } from '../../../render/lazy-feature'
import { isSimulatedDom } from '../../../render/simulated-dom'
import { useVibe } from '../../context'
import { useLazyFeature } from '../../use-lazy-feature'
import type { Grid } from '../grid-context'
import type { GridSelection } from '../selection/use-selection'

const badgesCode = new LazyFeature('The code for badges', () => import('./start-badges'))

/** Keeps `badges` filled while there is `itemBadges`. Returns what gives an item's badges in words. */
export function useBadges(
  grid: Grid,
  selection: GridSelection,
  parent: Ref<HTMLElement | undefined>,
  badges: Ref<GridOptions['badges']>,
) {
  const vibe = useVibe()
  const isWanted = () => vibe.settings.itemBadges !== undefined
  const feature = useLazyFeature(badgesCode, isWanted)

  watch(
    () => grid.engine.value && isWanted() && feature.code,
    (code, _, onCleanup) => {
      if (!code || isSimulatedDom(parent.value!.ownerDocument)) return
      const scope = effectScope(true)
      badges.value = scope.run(() => code.startBadges(vibe, grid, selection, parent.value!))
      onCleanup(() => {
        scope.stop()
        badges.value = undefined
      })
    },
  )
  return (item: VibeViewerItem) => feature.code?.badgeLabels(vibe, item) ?? []
}
