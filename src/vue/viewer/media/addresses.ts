import type { VibeCrop } from '../../../feed/types'
import { describeError } from '../../../feed/warn'
import { failureOfStatus, genericFailure, type Failure } from '../../../render/pictures/failure'

export const UNREADABLE = genericFailure('unreadable file', false)

/** Where a slide's picture, video or sound comes from. */
export interface AssetSource {
  /** Empty when only `load` can supply it. */
  url: string
  crop?: VibeCrop
  /** The app's own way to the bytes, which is tried first. */
  load?: (signal: AbortSignal) => Promise<Blob | undefined>
  /** Set when the grid fetches this URL with CORS. Under `Vary: Origin`, only a like request finds it cached. */
  isFetchedByGrid?: boolean
}

/** What an element is given to load. */
export interface Address {
  src: string
  crop?: VibeCrop
  crossOrigin?: 'anonymous'
}

/** Addresses to try in order, and what it means if all fail, where that is known without asking the host. */
export interface AddressList {
  addresses: Address[]
  failure?: Failure
}

interface Attempt {
  request: RequestInit | null
  /** Aborting it also frees the object URL. */
  signal: AbortSignal
  onAnswer(): void
}

/** Gets the bytes where an element cannot do that by itself. */
export async function addressesOf(source: AssetSource, attempt: Attempt): Promise<AddressList> {
  const { url, crop } = source
  const { request, signal } = attempt
  // It comes after an object URL too, since a Content Security Policy may forbid those.
  const plain: Address[] = url ? [{ src: url, crop }] : []

  try {
    const blob = source.load && (await source.load(signal))
    if (blob) return { addresses: [{ src: await urlOf(blob, signal) }, ...plain], failure: UNREADABLE }
  } catch (cause) {
    return { addresses: [], failure: genericFailure(describeError(cause), true) }
  }

  if (!url) return { addresses: [], failure: UNREADABLE }
  if (!request) {
    return {
      addresses: source.isFetchedByGrid ? [{ src: url, crop, crossOrigin: 'anonymous' }, ...plain] : plain,
    }
  }
  try {
    const response = await fetch(url, { ...request, signal })
    if (!response.ok) return { addresses: [], failure: failureOfStatus(response) }
    attempt.onAnswer()
    const src = await urlOf(await response.blob(), signal)
    return { addresses: [{ src, crop }, ...plain], failure: UNREADABLE }
  } catch {
    // A host without CORS refuses the fetch, yet may serve the element.
    return { addresses: plain, failure: genericFailure('network error', true) }
  }
}

async function urlOf(blob: Blob, signal: AbortSignal): Promise<string> {
  signal.throwIfAborted()
  // Opened in a tab of its own, an SVG behind an object URL would run script as this origin.
  if (blob.type.startsWith('image/svg')) return `data:image/svg+xml,${encodeURIComponent(await blob.text())}`
  const url = URL.createObjectURL(blob)
  signal.addEventListener('abort', () => URL.revokeObjectURL(url))
  return url
}
