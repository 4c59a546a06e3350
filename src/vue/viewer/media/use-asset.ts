import { onBeforeUnmount, onMounted, shallowReactive, watch } from 'vue'
import type { VibeViewerItem } from '../../../feed/types'
import { describeError, warn } from '../../../feed/warn'
import {
  failureOfStatus,
  genericFailure,
  probeFailure,
  retryDelayMs,
  type Failure,
} from '../../../render/pictures/failure'
import { sanitizeRequest } from '../../../render/pictures/download/request'
import type { VibeAssetErrorKind } from '../../../render/types'
import { useVibe } from '../../context'
import { useWindowListener } from '../use-window-listener'

export type Asset = ReturnType<typeof useAsset>

const FIRST_BYTE_TIMEOUT_MS = 30_000
const UNREADABLE = genericFailure('unreadable file', false)

interface AssetOptions {
  /** Nothing is loaded while this is null. */
  url(): string | null
  item(): VibeViewerItem
  /** Pictures go through `assetRequest`; video and audio stream, which rules that out. */
  picture(): boolean
  attempts(): number
  settled?(url: string, failure?: VibeAssetErrorKind): void
}

/** One URL's way into an element: the request, retries and the kind of failure. The element reports back. */
export function useAsset({ url, item, picture, attempts, settled }: AssetOptions) {
  const { settings } = useVibe()
  let attempt: AbortController | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  let objectUrl = ''
  let failedAttempts = 0
  /** What an element's error means, when that is known without a probe. */
  let knownFailure: Failure | undefined

  const asset = shallowReactive({
    /** Empty between attempts, so that each one gets a fresh element. */
    src: '',
    ready: false,
    /** True once the server has begun to answer. */
    answered: false,
    failure: null as VibeAssetErrorKind | null,
    onLoad() {
      if (asset.ready) return
      asset.ready = asset.answered = true
      settled?.(url()!)
    },
    async onError() {
      if (!asset.src) return
      // A Content Security Policy may forbid `blob:` and allow the address itself.
      if (asset.src === objectUrl) return void (asset.src = url()!)
      drop()
      const { signal } = (attempt = new AbortController())
      // Where nobody hears of a failure, its kind is not worth a request.
      const failure = knownFailure ?? (settled ? await probeFailure(url()!) : UNREADABLE)
      if (!signal.aborted) fail(failure)
    },
    restart() {
      failedAttempts = 0
      void start()
    },
  })

  function drop(): void {
    attempt?.abort()
    clearTimeout(timer)
    if (objectUrl) URL.revokeObjectURL(objectUrl)
    asset.src = objectUrl = ''
    asset.ready = asset.answered = false
  }

  function fail(failure: Failure): void {
    drop()
    if (failure.transient && ++failedAttempts < attempts()) {
      timer = setTimeout(start, retryDelayMs(failure, failedAttempts))
    } else {
      asset.failure = failure.kind
      settled?.(url()!, failure.kind)
    }
  }

  function requestFor(address: string): RequestInit | null {
    try {
      return sanitizeRequest(settings.assetRequest?.(address, item()))
    } catch (cause) {
      warn(`assetRequest failed: ${describeError(cause)}`)
      return null
    }
  }

  async function start(): Promise<void> {
    drop()
    asset.failure = null
    knownFailure = undefined
    const address = url()
    if (address === null) return
    if (!address) return fail(UNREADABLE)
    const { signal } = (attempt = new AbortController())
    const request = picture() && requestFor(address)
    if (picture()) {
      timer = setTimeout(
        () => asset.answered || fail(genericFailure('timed out', true)),
        FIRST_BYTE_TIMEOUT_MS,
      )
    }

    if (request) {
      try {
        const response = await fetch(address, { ...request, signal })
        if (!response.ok) return fail(failureOfStatus(response))
        asset.answered = true
        objectUrl = URL.createObjectURL(await response.blob())
        knownFailure = UNREADABLE
      } catch {
        if (signal.aborted) return
        // A host without CORS refuses the fetch, yet may serve the element.
        knownFailure = genericFailure('network error', true)
      }
    }
    asset.src = objectUrl || address
  }

  onMounted(asset.restart)
  watch(url, asset.restart)
  onBeforeUnmount(drop)
  useWindowListener('online', () => asset.failure === 'generic' && asset.restart())

  return asset
}
