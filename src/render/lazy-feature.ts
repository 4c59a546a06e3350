import { describeError, warn } from '../feed/warn'

const FIRST_RETRY_MS = 2000
const LONGEST_RETRY_MS = 30_000

const loading = new Set<LazyFeature<unknown>>()

/** What someone is waiting for, in words. */
export function awaitedFeatures(): string[] {
  return [...loading].filter(({ isWanted }) => isWanted).map(({ name }) => `${name} is loading`)
}

/**
 * A whole feature behind `import()`. A failure warns once. While the feature is wanted it is then tried again,
 * after ever longer waits and when the network comes back.
 */
export class LazyFeature<Code> {
  code: Code | undefined
  /** Says why there is no code, once an attempt has failed. */
  failure: string | null = null
  readonly #importCode: () => Promise<Code>
  readonly #listeners = new Set<() => void>()
  #attempt: Promise<void> | undefined
  #failureCount = 0
  #failedUrl: string | undefined
  #timer: ReturnType<typeof setTimeout> | undefined

  /** `importCode` gives a module as it is, since that may have to be imported again by its URL. */
  constructor(
    readonly name: string,
    importCode: () => Promise<Code>,
  ) {
    this.#importCode = importCode
  }

  get isWanted(): boolean {
    return this.#listeners.size > 0
  }

  /** Calls back when the code is there, and after each failure, until `signal` ends that. */
  want(onChange: () => void, signal: AbortSignal): void {
    if (this.code) return onChange()
    this.#listeners.add(onChange)
    signal.addEventListener('abort', () => this.#listeners.delete(onChange))
    globalThis.addEventListener?.('online', () => void this.load(), { signal })
    void this.load()
  }

  /** Fetches the code ahead of its use, once. */
  preload(): void {
    if (this.#failureCount === 0) void this.load()
  }

  /** For a Retry button: the failure is forgotten while the attempt lasts. */
  retry(): Promise<void> {
    this.failure = null
    this.#tell()
    return this.load()
  }

  /** Resolves after one attempt, and never rejects. */
  async load(): Promise<void> {
    if (!this.code) this.#attempt ??= this.#fetch()
    return this.#attempt
  }

  async #fetch(): Promise<void> {
    clearTimeout(this.#timer)
    loading.add(this)
    try {
      this.code = await this.#importCode().catch((error) => this.#importAfresh(error))
      this.failure = null
    } catch (error) {
      this.#noteFailure(describeError(error))
    }
    loading.delete(this)
    this.#attempt = undefined
    this.#tell()
  }

  /** Older browsers remember a failed `import()` until the page is reloaded, but not one of another URL. */
  async #importAfresh(error: unknown): Promise<Code> {
    if (!this.#failedUrl) throw error
    return import(
      /* @vite-ignore */ /* webpackIgnore: true */ `${this.#failedUrl}?retry=${this.#failureCount}`
    )
  }

  #noteFailure(reason: string): void {
    this.#failedUrl ??= /dynamically imported module: (http[^?\s]+)$/.exec(reason)?.[1]
    this.failure = `${this.name} could not be loaded: ${reason}`
    if (this.#failureCount === 0)
      warn(`${this.failure}. It is tried again. Check that the app's scripts are served.`)
    const waitMs = Math.min(LONGEST_RETRY_MS, FIRST_RETRY_MS * 2 ** this.#failureCount++)
    this.#timer = setTimeout(() => this.isWanted && void this.load(), waitMs)
  }

  #tell(): void {
    for (const listener of [...this.#listeners]) listener()
  }
}
