import { bytesOf, type Size } from '../bitmap'

const MB = 2 ** 20
const LEAST_DEFAULT_BYTES = 32 * MB
/** The default holds the view, what is loaded ahead of it, and a little to scroll back to. */
const DEFAULT_VIEWS = 2.5

/** A sheet is held whole, at up to twice its tiles' size. */
const SHEET_FACTOR = 2

export interface Budget {
  bytes: number
  /** Below 1 when pictures must be decoded smaller than their tiles for a screenful to fit. */
  scale: number
}

/** `viewport` and `tallestTilePx` are in device px. */
export function budgetFor(
  viewport: Size,
  tallestTilePx: number,
  askedMb: number | undefined,
  hasSheets = false,
): Budget {
  // The most that can be in view at once, with tiles cut by both edges, and a margin to load ahead in.
  const viewBytes = bytesOf({ width: viewport.width, height: 1.5 * viewport.height + 2 * tallestTilePx })
  const deviceGb = (navigator as { deviceMemory?: number }).deviceMemory ?? 4
  const deviceBytes = Math.min(384, Math.max(64, deviceGb * 48)) * MB
  const wantedBytes =
    Math.max(LEAST_DEFAULT_BYTES, DEFAULT_VIEWS * viewBytes) * (hasSheets ? SHEET_FACTOR : 1)
  const bytes = Math.round(askedMb === undefined ? Math.min(deviceBytes, wantedBytes) : askedMb * MB)
  // In steps, so that a small change of size does not have everything decoded again.
  const halvings = Math.max(0, Math.ceil(Math.log2(viewBytes / bytes)))
  return { bytes, scale: Math.SQRT1_2 ** halvings }
}
