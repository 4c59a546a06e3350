import type { GridOptions } from '../grid-options'
import { LazyFeature } from '../lazy-feature'
import type { SheetSurroundings, TileSheets } from './tile-sheets'

/** A phone's three columns are narrower. Of larger tiles, few enough are in view for a request each. */
const WIDEST_TILE_PX = 180

const feature = new LazyFeature('The code for `sheetUrl`', () => import('./tile-sheets'))

/** Fetches the code for `sheetUrl` when there is one, and says whether tiles are to come from sheets. */
export class LazySheets {
  /** Null while tiles load their own files. */
  active: TileSheets | null = null
  /** While set, nothing is to be requested: it would be a file for each tile. */
  isAwaited = false
  loaded: TileSheets | undefined
  readonly #surroundings: SheetSurroundings
  #life: AbortController | undefined

  constructor(surroundings: SheetSurroundings) {
    this.#surroundings = surroundings
    // Its round trip passes while the grid is first laid out.
    if (isAsked(surroundings.options())) feature.preload()
  }

  /** `tilePx` is the tiles' usual size in layout px. */
  fit(tilePx: number): void {
    const isOn = isAsked(this.#surroundings.options())
    if (isOn && !feature.code && !this.#life) {
      this.#life = new AbortController()
      feature.want(() => this.#surroundings.onTilesExpired(), this.#life.signal)
    }
    if (isOn && feature.code) this.loaded ??= new feature.code.TileSheets(this.#surroundings)
    this.loaded?.fit(tilePx)
    const applies = isOn && tilePx <= WIDEST_TILE_PX
    this.active = (applies && this.loaded) || null
    this.isAwaited = applies && !feature.code && !feature.failure
  }

  destroy(): void {
    this.#life?.abort()
    this.loaded?.destroy()
  }
}

function isAsked({ sheetUrl, isSimulated }: GridOptions): boolean {
  return sheetUrl !== undefined && !isSimulated
}
