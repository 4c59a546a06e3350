import { findChromium } from '../../scripts/find-chromium.mjs'

/**
 * Each test gets a window, and these would start three more renderers for it. This list replaces
 * Playwright's own, so it ends with the entries of that one that the tests depend on.
 */
const DISABLED_FEATURES = [
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI',
  'SpareRendererForSitePerProcess',
  'AimEnabled,HttpsUpgrades,LensOverlay,MediaRouter,OptimizationHints,PaintHolding,NetworkTimeServiceQuerying,PreconnectToSearch',
]

/** A test's page is gone before the last tier of compilation pays, and both cores are busy without helper threads. */
const V8_FLAGS = '--no-turbofan --single-threaded-gc'

export function launchOptions(...args: string[]) {
  const thrifty = [`--disable-features=${DISABLED_FEATURES}`, `--js-flags=${V8_FLAGS}`]
  return { executablePath: findChromium(), args: [...thrifty, ...args] }
}
