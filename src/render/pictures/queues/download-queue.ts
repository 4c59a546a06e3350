import { releaseImage } from '../bitmap'
import type { Asset, Demand } from '../cache/asset'
import type { Outcome } from '../outcome'
import { HostLimit } from './host-limit'

/** Files on their way or waiting for a decode. Pictures out of view get only half of it. */
const MOST_BYTES = 32 * 2 ** 20
/** A file may be this much larger than expected before it is put off until there is room. */
const SURPRISE_FACTOR = 4
const LEAST_ALLOWED_BYTES = 512 * 1024
/** So many files of any size are let through, or nothing would be learnt of a host's sizes. */
const UNBOUNDED_FILES = 4
/** With more files than this undecoded, the processor is the limit, and a further download only takes its time. */
const MOST_WAITING_FILES = 24
/** After a jump the view fills first, but a few slow pictures do not hold up what lies beyond it. */
const STRAGGLERS = 4
/** In a scroll that passes a tile sooner than this, what is on its way for the next ones is as pressing. */
const LINGERING_MS = 2000
/** Browsers allow only so many players. */
const MOST_VIDEOS = 4

interface Line {
  host: string
  limit: HostLimit
  /** Most urgent first. */
  demands: Demand[]
  /** Those before this need no download. */
  next: number
}

interface Download {
  controller: AbortController
  line: Line
  expectedBytes: number
  isVideo: boolean
  startedAtMs: number
}

export interface DownloadTerms {
  mostBytes: number
  isUrgent: boolean
  signal: AbortSignal
}

export interface DownloadWork {
  run(demand: Demand, terms: DownloadTerms): Promise<Outcome>
  /** Not called for a download that was cancelled. */
  settle(asset: Asset, outcome: Outcome): void
  /** Downloaded and not yet decoded. */
  waitingBytes(): number
  waitingCount(): number
  /** Pictures in view that are being downloaded or decoded, or are about to be. */
  dueInViewCount(): number
}

/** Downloads wait on the network, so each host has its own line and its own limit. */
export class DownloadQueue {
  readonly #work: DownloadWork
  readonly #lines = new Map<string, Line>()
  readonly #running = new Map<Asset, Download>()
  #expectedBytes = 0
  #videoCount = 0

  constructor(work: DownloadWork) {
    this.#work = work
  }

  /** How long a reply takes, from the slowest host that is being asked. */
  get delayMs(): number {
    let slowestMs = 0
    for (const { limit, demands } of this.#lines.values()) {
      if (demands.length > 0) slowestMs = Math.max(slowestMs, limit.delayMs)
    }
    return slowestMs
  }

  /** Empties the lines. What is under way goes on. */
  clear(): void {
    for (const line of this.#lines.values()) {
      line.demands.length = 0
      line.next = 0
    }
  }

  add(demand: Demand, host: string): void {
    if (!this.#lines.has(host)) this.#lines.set(host, { host, limit: new HostLimit(), demands: [], next: 0 })
    this.#lines.get(host)!.demands.push(demand)
  }

  cancel(isUnwanted: (asset: Asset, download: Download) => boolean): void {
    this.#running.forEach((download, asset) => {
      if (!isUnwanted(asset, download)) return
      this.#finish(asset, download)
      download.line.limit.noteAbandoned(performance.now() - download.startedAtMs)
      download.controller.abort()
    })
  }

  /** Starts what there is room for. */
  pump(): void {
    for (const line of this.#lines.values()) {
      this.#startStaying(line)
      this.#startPassing(line)
    }
  }

  /** Pictures may pass a video that waits for a player. */
  #mayStart(demand: Demand): boolean {
    const asset = demand.asset!
    return asset.needsDownloadFor(demand) && (asset.kind !== 'video' || this.#videoCount < MOST_VIDEOS)
  }

  #startStaying(line: Line): void {
    const { demands, limit } = line
    for (let at = line.next; at < demands.length; at++) {
      const demand = demands[at]!
      const asset = demand.asset!
      if (this.#mayStart(demand) && asset.staysMs >= limit.worthyStayMs) {
        if (!this.#makeRoom(line, asset)) return
        void this.#start(line, demand, asset)
      }
      if (at === line.next && !asset.needsDownloadFor(demand)) line.next++
    }
  }

  /** Those that the scroll will soon have passed get what room is left, the longest to stay first. */
  #startPassing(line: Line): void {
    const { demands, limit } = line
    if (!limit.hasRoomToSpare(Infinity)) return
    const passing = demands.filter(
      (demand) => demand.asset!.staysMs < limit.worthyStayMs && this.#mayStart(demand),
    )
    for (const demand of passing.sort((a, b) => b.asset!.staysMs - a.asset!.staysMs)) {
      const asset = demand.asset!
      if (!this.#mayStart(demand)) continue
      if (!limit.hasRoomToSpare(asset.staysMs) || !this.#makeRoom(line, asset)) return
      void this.#start(line, demand, asset)
    }
  }

  #yieldsProcessor({ staysMs, file }: Asset): boolean {
    // It could not be decoded, and is itself one of the files that wait: for an element.
    if (file) return false
    if (this.#work.waitingCount() > MOST_WAITING_FILES) return true
    const isAtRest = staysMs === Infinity
    return isAtRest && this.#work.dueInViewCount() > STRAGGLERS
  }

  #makeRoom(line: Line, asset: Asset): boolean {
    const { isInView } = asset
    if (!isInView && this.#yieldsProcessor(asset)) return false
    const bytes = this.#expectedBytes + this.#work.waitingBytes()
    const roomBytes = isInView ? MOST_BYTES : MOST_BYTES / 2
    const isFull = bytes > 0 && bytes + (asset.fileBytes || line.limit.typicalBytes) > roomBytes
    const isBlocked = isFull || !line.limit.hasRoom(isInView)
    const isPressing = isInView && asset.staysMs >= LINGERING_MS
    if (!isPressing || !(isBlocked || line.limit.isCrowded)) return !isBlocked

    // What is in view never waits behind what is not, here or in the browser's own queue.
    const runningBefore = this.#running.size
    this.cancel((other, download) => !other.isInView && (isFull || download.line === line))
    return this.#running.size < runningBefore ? this.#makeRoom(line, asset) : !isBlocked
  }

  async #start(line: Line, demand: Demand, asset: Asset): Promise<void> {
    const { limit } = line
    const othersAtStart = limit.running
    const expectedBytes = asset.fileBytes || limit.typicalBytes
    const allowedBytes = Math.max(LEAST_ALLOWED_BYTES, SURPRISE_FACTOR * expectedBytes)
    const mostBytes = this.#running.size < UNBOUNDED_FILES ? Infinity : allowedBytes
    const isUrgent = asset.isInView && limit.mayBeUrgent(line.host)
    const controller = new AbortController()
    const startedAtMs = performance.now()
    const download = { controller, line, expectedBytes, isVideo: asset.kind === 'video', startedAtMs }
    this.#running.set(asset, download)
    this.#count(download, 1)
    asset.isBusy = true

    const outcome = await this.#work.run(demand, { mostBytes, isUrgent, signal: controller.signal })
    if (controller.signal.aborted) return discard(outcome)

    if (outcome.kind === 'failed' && outcome.failure.reason === 'HTTP 429') limit.noteThrottling()
    this.#finish(asset, download)
    if (outcome.kind === 'file') limit.noteSize(outcome.file.bytes.length)
    if (outcome.kind === 'file' || outcome.kind === 'picture') {
      limit.noteReply(performance.now() - startedAtMs, othersAtStart)
    } else if (outcome.kind === 'oversize') {
      limit.noteSize(outcome.bytes)
      asset.fileBytes = outcome.bytes
    }
    this.#work.settle(asset, outcome)
  }

  #finish(asset: Asset, download: Download): void {
    this.#running.delete(asset)
    this.#count(download, -1)
    asset.isBusy = false
  }

  #count({ line, expectedBytes, isVideo }: Download, sign: 1 | -1): void {
    line.limit.running += sign
    this.#expectedBytes += sign * expectedBytes
    if (isVideo) this.#videoCount += sign
  }
}

function discard(outcome: Outcome): void {
  if (outcome.kind === 'picture' && outcome.picture.bitmap) releaseImage(outcome.picture.bitmap.image)
}
