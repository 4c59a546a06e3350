const WINDOW_MS = 150
/** So many count however long they took, since a slow device may make fewer frames than this in the window. */
const LEAST_MOVES = 3

/** Scroll speed over the last moments. A lone jump has none. */
export class Speedometer {
  pxPerSecond = 0
  readonly #timesMs: number[] = []
  /** The distance covered by each of those times. */
  readonly #travelsPx: number[] = []

  add(deltaPx: number, atMs: number): void {
    const timesMs = this.#timesMs
    const travelsPx = this.#travelsPx
    const travelPx = (travelsPx.at(-1) ?? 0) + deltaPx
    timesMs.push(atMs)
    travelsPx.push(travelPx)
    while (timesMs.length > LEAST_MOVES && atMs - timesMs[0]! >= WINDOW_MS) {
      timesMs.shift()
      travelsPx.shift()
    }
    const spanMs = Math.max(1, atMs - timesMs[0]!)
    this.pxPerSecond = timesMs.length < LEAST_MOVES ? 0 : (1000 * (travelPx - travelsPx[0]!)) / spanMs
  }

  stop(): void {
    this.#timesMs.length = 0
    this.#travelsPx.length = 0
    this.pxPerSecond = 0
  }
}
