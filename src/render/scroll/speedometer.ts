const WINDOW_MS = 150

/** Scroll speed over the last moments. A lone jump has none. */
export class Speedometer {
  pxPerSecond = 0
  private samples: { atMs: number; deltaPx: number }[] = []

  add(deltaPx: number, atMs: number): void {
    this.samples = this.samples.filter((sample) => atMs - sample.atMs < WINDOW_MS)
    this.samples.push({ atMs, deltaPx })
    const [first, ...rest] = this.samples
    const travelledPx = rest.reduce((sum, sample) => sum + sample.deltaPx, 0)
    this.pxPerSecond = rest.length < 2 ? 0 : (1000 * travelledPx) / Math.max(1, atMs - first!.atMs)
  }

  stop(): void {
    this.samples = []
    this.pxPerSecond = 0
  }
}
