import { computed, ref, shallowRef, watch } from 'vue'
import { hasVideoPreview, itemType } from '../../../feed/item'
import type { VibeViewerItem, VibeViewerType } from '../../../feed/types'
import type { Failure } from '../../../render/pictures/failure'
import { widthStepFor } from '../../../render/pictures/source/tile-source'
import { useVibe } from '../../context'
import type { AssetSource } from '../media/attempt'
import { useAsset } from '../media/use-asset'
import { GLIDE } from '../motion'
import { useSlideSources } from './use-slide-sources'
import { useTileCopy } from './use-tile-copy'

export interface SlideProps {
  item: VibeViewerItem
  index: number
  occurrenceKey: string
  /** Steps from the active slide. */
  offset: number
  /** Whether the server's HTML shows this slide. It then starts with the same files, which the browser has. */
  isServed: boolean
}

/** How wide the slide shows its picture, in device px. */
interface ShownWidths {
  fittedPx(): number
  zoomedPx(): number
  /** On the screen that a server assumes. */
  servedPx(): number
}

/** A picture that is enlarged by less than this looks no worse. */
const UNNOTICED_ENLARGEMENT = 1.05

/** What a slide shows. With no file of its own, a picture or a video is what its preview is. */
function shownType(item: VibeViewerItem): VibeViewerType {
  const type = itemType(item)
  if (item.url || type === 'audio' || type === 'other') return type
  return hasVideoPreview(item) ? 'video' : 'image'
}

/**
 * What a slide loads, and when. Every mounted slide has a `preview`, unless the grid has a picture to copy.
 * The nearest three have their `main` file. The active one gets a `sharper` picture when `main` is too small.
 */
export function useSlideAssets(props: SlideProps, item: () => VibeViewerItem, shown: ShownWidths) {
  const { reportAssetLoad, reportAssetError } = useVibe()
  const sources = useSlideSources(item, props)
  const type = computed(() => shownType(item()))
  const isTimed = computed(() => type.value === 'video' || type.value === 'audio')
  const tileCopy = useTileCopy(props.index)
  const hasSettled = ref(false)
  const isInView = () => !props.offset

  // A video that was left keeps its frame while it slides away, then gives up its source.
  const isReleased = ref(false)
  watch(isInView, (isActive, _, onCleanup) => {
    isReleased.value = false
    if (isActive) return
    const timer = setTimeout(() => {
      isReleased.value = true
    }, GLIDE.duration)
    onCleanup(() => clearTimeout(timer))
  })

  function report(url: string, failure?: Failure): void {
    hasSettled.value = true
    const event = {
      item: props.item,
      occurrenceKey: props.occurrenceKey,
      url,
      surface: 'fullscreen' as const,
    }
    if (failure) reportAssetError({ ...event, kind: failure.kind })
    else reportAssetLoad(event)
  }

  const preview = useAsset({
    item,
    isInView,
    isWanted: () => type.value === 'audio' || (type.value !== 'other' && !tileCopy.value),
    locate: () => sources.preview(type.value === 'audio'),
    isPicture: () => true,
  })

  /** The width that `main` was asked for at; null while it is the item's own file. */
  const mainWidthPx = shallowRef(props.isServed ? widthStepFor(shown.servedPx()) : null)
  /** The width that `sharper` is asked for at; `Infinity` for the item's own file, and 0 for none. */
  const sharperWidthPx = ref(0)

  function locateMain(): AssetSource | null {
    if (isTimed.value) {
      mainWidthPx.value = null
      return sources.stream(type.value === 'video')
    }
    const widthPx = mainWidthPx.value ?? widthStepFor(shown.fittedPx())
    const source = sources.screenPicture(widthPx)
    mainWidthPx.value = source.url === item().url ? null : widthPx
    return source
  }

  const main = useAsset({
    item,
    isInView,
    isWanted() {
      const isNear = Math.abs(props.offset) < 2
      if (isTimed.value) return isNear && !isReleased.value
      return type.value === 'image' && (isNear || hasSettled.value)
    },
    locate: locateMain,
    isPicture: () => !isTimed.value,
    onSettled: report,
  })

  const sharper = useAsset({
    item,
    isInView,
    isWanted: () => sharperWidthPx.value > 0,
    locate() {
      if (sharperWidthPx.value === Infinity) return sources.ownFile()
      const source = sources.screenPicture(sharperWidthPx.value)
      return source.load || source.url !== main.url ? source : null
    },
    isPicture: () => true,
    onSettled: report,
  })

  /** 0 when the picture that the slide has is good enough, or there is no better one. */
  function neededWidthPx(): number {
    if (props.offset || !main.picture || mainWidthPx.value === null) return 0
    const heldPx = (sharper.picture ?? main.picture).width
    if (heldPx >= Number(item().width) || heldPx * UNNOTICED_ENLARGEMENT >= shown.zoomedPx()) return 0
    if (item().url && shown.zoomedPx() > shown.fittedPx()) return Infinity
    const stepPx = widthStepFor(shown.zoomedPx())
    return stepPx > mainWidthPx.value ? stepPx : 0
  }

  watch(neededWidthPx, (widthPx) => {
    if (widthPx > sharperWidthPx.value) sharperWidthPx.value = widthPx
    else if (widthPx && sharper.failure) sharper.restart()
  })
  watch(sharperWidthPx, (_, beforePx) => beforePx && sharper.refresh())
  function dropSharper(): void {
    sharperWidthPx.value = 0
  }
  watch(() => main.key, dropSharper)
  // An original that is still on its way would hold up the slides that the user has moved on to.
  watch(
    () => props.offset,
    () => sharper.isReady || dropSharper(),
  )

  // The app's functions may read any field of an item that has changed. That they are new themselves, as inline
  // ones are on each render, changes nothing: a fresh signature would load the picture again, and again.
  watch(
    () => ({ files: JSON.stringify([item().url, item().preview?.url, item().preview?.crop]) }),
    (now, before) => {
      if (now.files !== before.files) tileCopy.value = null
      preview.refresh()
      main.refresh()
    },
  )
  watch(type, () => main.restart())

  function retry(): void {
    preview.restart()
    main.restart()
  }

  /** The item's own file once it is decoded, which is the only sure word on its size. */
  const ownPicture = computed(() => {
    if (mainWidthPx.value === null) return main.picture
    return sharperWidthPx.value === Infinity ? sharper.picture : null
  })

  return { type, isTimed, tileCopy, preview, main, sharper, ownPicture, retry }
}
