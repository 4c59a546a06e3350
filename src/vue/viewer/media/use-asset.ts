import { onBeforeUnmount, onMounted, onServerPrefetch, shallowReactive, watch } from 'vue'
import type { VibeViewerItem } from '../../../feed/types'
import { describeError } from '../../../feed/warn'
import { guarded } from '../../../render/guarded'
import { sanitizeRequest } from '../../../render/pictures/download/request'
import { genericFailure, TIMED_OUT, UNREADABLE, type Failure } from '../../../render/pictures/failure'
import { attemptsUsedBy, retryDelayMs } from '../../../render/pictures/retry-policy'
import { useVibe } from '../../context'
import { useOwnWindow } from '../surroundings/use-own-window'
import { useWindowListener } from '../surroundings/use-window-listener'
import { showUntilFailure, type Address, type AssetSource } from './attempt'
import type { Picture } from './picture'
import { blameFormat } from './unsupported'

export type Asset = ReturnType<typeof useAsset>

const FIRST_BYTE_TIMEOUT_MS = 30_000

interface AssetOptions {
  item(): VibeViewerItem
  isWanted(): boolean
  isInView(): boolean
  /** Asked for each attempt, since signed URLs expire. Null when there is nothing to load. */
  locate(): AssetSource | null
  /** Otherwise it is video or sound, which streams. */
  isPicture(): boolean
  /** An asset without this is a nicety: it is tried once, and fails in silence. */
  onSettled?(url: string, failure?: Failure): void
}

const identityOf = (source: AssetSource | null) => source && JSON.stringify([source.url, source.crop])

/** One file's attempts, and how they end. The element reports back. */
export function useAsset({ item, isWanted, isInView, locate, isPicture, onSettled }: AssetOptions) {
  const { root, settings } = useVibe()
  const { isSimulated } = useOwnWindow()
  let source: AssetSource | null = null
  let attempt = new AbortController()
  let failedAttempts = 0
  let hasAnswered = () => false
  let reportError = () => {}
  let timer: ReturnType<typeof setTimeout> | undefined

  const asset = shallowReactive({
    /** As the app gave it. */
    url: '',
    /** Null while no element has anything to try. */
    address: null as Address | null,
    /** Differs for each address, so that each gets a fresh element. */
    key: Symbol(),
    isReady: false,
    isAbsent: false,
    picture: null as Picture | null,
    failure: null as Failure | null,
    get isPending(): boolean {
      return isWanted() && !isSimulated && !this.isReady && !this.failure && !this.isAbsent
    },
    onLoad(picture: Picture | null = null): void {
      if (asset.isReady || !asset.address) return
      clearTimeout(timer)
      asset.picture = picture
      asset.isReady = true
      onSettled?.(asset.url)
    },
    onError(): void {
      if (!asset.address) return
      // A unit test must make no request.
      if (isSimulated) return fail(UNREADABLE)
      clear()
      reportError()
    },
    watchProgress(hasBytes: () => boolean): void {
      hasAnswered = hasBytes
    },
    fail,
    restart,
    /** Starts again only if the source has changed. */
    refresh(): void {
      const located = isWanted() ? locate() : null
      if (identityOf(located) !== identityOf(source)) restart(located)
    },
  })

  function clear(): void {
    clearTimeout(timer)
    Object.assign(asset, { address: null, picture: null, isReady: false })
  }

  function drop(): void {
    attempt.abort()
    clear()
  }

  function fail(failure: Failure): void {
    drop()
    failedAttempts += attemptsUsedBy(failure)
    const delayMs = retryDelayMs(failure, failedAttempts, onSettled ? settings.assetAttempts : 1)
    if (delayMs !== null) {
      timer = setTimeout(() => void start(), delayMs)
      return
    }
    asset.failure = failure
    onSettled?.(asset.url, failure)
  }

  function showUntilError(address: Address, signal: AbortSignal): Promise<void> {
    signal.throwIfAborted()
    Object.assign(asset, { address, key: Symbol() })
    hasAnswered = () => false
    // Only silence times out: an original may take minutes on a slow link.
    if (isPicture() && !isSimulated)
      timer = setTimeout(() => hasAnswered() || fail(TIMED_OUT), FIRST_BYTE_TIMEOUT_MS)
    return new Promise((resolve) => {
      reportError = resolve
    })
  }

  function requestFor(url: string): RequestInit | null {
    if (!url || isSimulated) return null
    return guarded('assetRequest', () => sanitizeRequest(settings.assetRequest?.(url, item())), url) ?? null
  }

  async function start(located = isWanted() ? locate() : null): Promise<void> {
    drop()
    source = located
    asset.url = source?.url ?? ''
    asset.failure = null
    asset.isAbsent = isWanted() && !source
    if (!source) return

    attempt = new AbortController()
    const { signal } = attempt
    const failure = await showUntilFailure(source, {
      kind: isPicture() ? 'image' : 'video',
      request: requestFor(source.url),
      attempt: failedAttempts + 1,
      isUrgent: isInView(),
      document: root.value!.ownerDocument,
      signal,
      asksHost: !!onSettled,
      showUntilError: (address) => showUntilError(address, signal),
    }).catch((error) => genericFailure(describeError(error), false))
    if (!signal.aborted) fail(blameFormat(failure, asset.url, !isPicture()))
  }

  function restart(located?: AssetSource | null): void {
    failedAttempts = 0
    void start(located)
  }

  onServerPrefetch(() => {
    // The app's request and its own loader are beyond an <img> in HTML.
    const served = isInView() && isWanted() && isPicture() && !settings.assetRequest ? locate() : null
    if (served?.url && !served.load && !served.crop) asset.address = { src: served.url }
  })
  onMounted(() => restart())
  watch(isWanted, () => restart())
  onBeforeUnmount(drop)
  useWindowListener('online', () => asset.failure?.kind === 'generic' && restart())

  return asset
}
