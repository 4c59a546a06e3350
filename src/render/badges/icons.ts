import { describeValue, warn } from '../../feed/warn'
import { contextOf, createCanvas } from '../pictures/bitmap'

const TIME_OUT_MS = 20_000
/** Beyond so many, as with an avatar on each tile, those that no tile near the view has are forgotten. */
const MOST_KEPT = 256

export interface Icon {
  /** Short, where a `data:` URL is long. */
  serial: number
  image: HTMLImageElement
  /** False when it came from a host without CORS. */
  isReadable: boolean
}

/** The pictures of badges, each loaded once. */
export class Icons {
  hasUnreadable = false
  readonly #owner: Document
  readonly #onLoad: () => void
  readonly #known = new Map<string, Icon | 'loading' | 'failed'>()
  #count = 0
  #hasWarned = false

  constructor(owner: Document, onLoad: () => void) {
    this.#owner = owner
    this.#onLoad = onLoad
  }

  get isLoading(): boolean {
    return [...this.#known.values()].includes('loading')
  }

  /** Null until it has loaded, and after it has failed to. `request` gives the app's headers for it. */
  get(url: string, request: () => RequestInit | null | undefined): Icon | null {
    const known = this.#known.get(url)
    if (!known) void this.#load(url, /^(data|blob):/.test(url) ? null : request())
    return typeof known === 'object' ? known : null
  }

  forgetFailures(): void {
    for (const [url, known] of this.#known) if (known === 'failed') this.#known.delete(url)
  }

  trim(urlsInUse: () => ReadonlySet<string>): void {
    if (this.#known.size <= MOST_KEPT) return
    const used = urlsInUse()
    for (const url of this.#known.keys()) if (!used.has(url)) this.#known.delete(url)
  }

  async #load(url: string, request: RequestInit | null | undefined): Promise<void> {
    this.#known.set(url, 'loading')
    const fetched = request ? await fetchAsDataUrl(url, request).catch(() => null) : null
    const image =
      (await loadImage(fetched ?? url, 'anonymous', this.#owner)) ?? (await loadImage(url, null, this.#owner))
    if (image) {
      const isReadable = canRead(image)
      this.hasUnreadable ||= !isReadable
      this.#known.set(url, { serial: this.#count++, image, isReadable })
      return this.#onLoad()
    }
    this.#known.set(url, 'failed')
    if (!this.#hasWarned)
      warn(
        `The badge icon ${describeValue(url)} could not be loaded, and is left out. ` +
          "Check that it is a picture's URL, and that the page's img-src allows it.",
      )
    this.#hasWarned = true
  }
}

/** Not an object URL, which would have to outlive every element that shows it. */
async function fetchAsDataUrl(url: string, request: RequestInit): Promise<string | null> {
  const reply = await fetch(url, { ...request, signal: AbortSignal.timeout(TIME_OUT_MS) })
  if (!reply.ok) return null
  const reader = new FileReader()
  reader.readAsDataURL(await reply.blob())
  await new Promise((resolve) => reader.addEventListener('loadend', resolve))
  return reader.result as string | null
}

function loadImage(src: string, crossOrigin: string | null, owner: Document) {
  return new Promise<HTMLImageElement | null>((resolve) => {
    const image = Object.assign(owner.createElement('img'), { alt: '', crossOrigin, src })
    const timer = setTimeout(finish, TIME_OUT_MS, null)
    function finish(result: HTMLImageElement | null) {
      clearTimeout(timer)
      if (!result) image.removeAttribute('src')
      resolve(result)
    }
    image.addEventListener('load', () => finish(image))
    image.addEventListener('error', () => finish(null))
  })
}

function canRead(image: HTMLImageElement): boolean {
  try {
    const context = contextOf(createCanvas({ width: 1, height: 1 }, image.ownerDocument))
    context.drawImage(image, 0, 0, 1, 1)
    context.getImageData(0, 0, 1, 1)
    return true
  } catch {
    return false
  }
}
