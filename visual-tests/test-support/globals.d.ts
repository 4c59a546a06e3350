import type { Harness } from './page/harness'

declare global {
  /** Only inside `page.evaluate`. */
  var harness: Harness
}
