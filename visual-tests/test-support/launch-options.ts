import { findChromium } from '../../scripts/find-chromium.mjs'

/**
 * Each test gets a window, and these would start three more renderers for it. This list replaces
 * Playwright's own, so it ends with the entries of that one that the tests depend on.
 */
const DISABLED_FEATURES = [
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI',
  'SpareRendererForSitePerProcess',
  // It guesses a finger's place from time stamps, and so cuts a swipe short on a slow machine.
  'ResamplingScrollEvents',
  'AimEnabled,HttpsUpgrades,LensOverlay,MediaRouter,OptimizationHints,PaintHolding,NetworkTimeServiceQuerying,PreconnectToSearch',
]

export function launchOptions(...args: string[]) {
  return { executablePath: findChromium(), args: [`--disable-features=${DISABLED_FEATURES}`, ...args] }
}
