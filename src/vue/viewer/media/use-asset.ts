import { onBeforeUnmount, onMounted, shallowReactive, watch } from 'vue'
import type { VibeViewerItem } from '../../../feed/types'
import { guarded } from '../../../render/guarded'
import { sanitizeRequest } from '../../../render/pictures/download/request'
import { genericFailure, probeFailure, type Failure } from '../../../render/pictures/failure'
import { retryDelayMs } from '../../../render/pictures/retry-policy'
import { useVibe } from '../../context'
import { useOwnWindow } from '../surroundings/use-own-window'
import { useWindowListener } from '../surroundings/use-window-listener'
import { addressesOf, UNREADABLE, type Address, type AddressList, type AssetSource } from './addresses'
import type { Picture } from './picture'

export type Asset = ReturnType<typeof useAsset>

export const NO_PICTURE = genericFailure('no video track that this browser can decode', false)
const FIRST_BYTE_TIMEOUT_MS = 30_000

interface AssetOptions {
  item(): VibeViewerItem
  isWanted(): boolean
  /** Asked for each attempt, since signed URLs expire. Null when there is nothing to load. */
  locate(): AssetSource | null
  /** Pictures go through `assetRequest`; video and audio stream, which rules that out. */
  isPicture(): boolean
  /** An asset without this is a nicety: it is tried once, and fails in silence. */
  onSettled?(url: string, failure?: Failure): void
}

const identityOf = (source: AssetSource | null) => source && JSON.stringify([source.url, source.crop])

/** One file's way into an element: its attempts, and the kind of failure. The element reports back. */
export function useAsset({ item, isWanted, locate, isPicture, onSettled }: AssetOptions) {
  const { settings } = useVibe()
  const { isSimulated } = useOwnWindow()
  let source: AssetSource | null = null
  let untried: AddressList = { addresses: [] }
  let attempt = new AbortController()
  let failedAttempts = 0
  let hasAnswered = () => false
  let timer: ReturnType<typeof setTimeout> | undefined

  const asset = shallowReactive({
    /** As the app gave it. */
    url: '',
    /** Null between attempts. */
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
    onError: (): unknown => asset.address && tryNextAddress(),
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

  function drop(): void {
    attempt.abort()
    clearTimeout(timer)
    Object.assign(asset, { address: null, picture: null, isReady: false })
  }

  function fail(failure: Failure): void {
    drop()
    failedAttempts++
    const delayMs = retryDelayMs(failure, failedAttempts, onSettled ? settings.assetAttempts : 1)
    if (delayMs !== null) {
      timer = setTimeout(() => void start(), delayMs)
      return
    }
    asset.failure = failure
    onSettled?.(asset.url, failure)
  }

  async function tryNextAddress(): Promise<void> {
    const { signal } = attempt
    const address = untried.addresses.shift() ?? null
    Object.assign(asset, { address, key: Symbol(), isReady: false })
    if (address) return
    // Where nobody hears of a failure, its kind is not worth a request. A unit test must make none.
    const asksHost = onSettled && !isSimulated
    const failure = untried.failure ?? (asksHost ? await probeFailure(asset.url) : UNREADABLE)
    if (!signal.aborted) fail(failure)
  }

  function watchForSilence(): void {
    hasAnswered = () => false
    timer = setTimeout(() => hasAnswered() || fail(genericFailure('timed out', true)), FIRST_BYTE_TIMEOUT_MS)
  }

  const requestFor = (url: string) =>
    guarded('assetRequest', () => sanitizeRequest(settings.assetRequest?.(url, item())), url) ?? null

  async function start(located = isWanted() ? locate() : null): Promise<void> {
    drop()
    source = located
    asset.url = source?.url ?? ''
    asset.failure = null
    asset.isAbsent = isWanted() && !source
    if (!source) return

    attempt = new AbortController()
    const { signal } = attempt
    const needsWatching = isPicture() && !isSimulated
    if (needsWatching) watchForSilence()
    const request = needsWatching && source.url ? requestFor(source.url) : null
    const found = await addressesOf(source, { request, signal, onAnswer: () => clearTimeout(timer) })
    if (signal.aborted) return
    untried = found
    await tryNextAddress()
  }

  function restart(located?: AssetSource | null): void {
    failedAttempts = 0
    void start(located)
  }

  onMounted(() => restart())
  watch(isWanted, () => restart())
  onBeforeUnmount(drop)
  useWindowListener('online', () => asset.failure?.kind === 'generic' && restart())

  return asset
}
