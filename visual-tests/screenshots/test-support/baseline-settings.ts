import { launchOptions } from '../../test-support/launch-options'

export const HAS_BASELINES = process.platform === 'linux'

/** Room for rounding in another build of the browser, and less than the faintest effect: a hover's 8% veil. */
export const BASELINE_TOLERANCE = { threshold: 0.02 }

export const BASELINE_BROWSER = {
  viewport: { width: 640, height: 420 },
  masksText: true,
  // Whatever the machine's font settings and graphics card are.
  launchOptions: launchOptions('--font-render-hinting=none', '--disable-gpu'),
}

export const SMALL_TILES = { columnWidth: 140, gap: 12 }
