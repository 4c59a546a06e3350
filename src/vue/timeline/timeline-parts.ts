import type { Component } from 'vue'

/** What a running timeline adds to the component. */
export interface Timeline {
  /** Requests these sections, near the view or not. A later call replaces it. */
  demand(keys: readonly string[], onCalledOff: () => void): void
  /** Why that section failed to load, or null. Reactive. */
  failureOf(key: string): string | null
  /** Goes in the layer that is pinned over the grid. */
  GridPart: Component
  /** Goes in the header of the section that its `sectionKey` names. */
  HeaderPart: Component
  /** Goes with what is pinned over the grid. */
  StatusPart: Component
}
