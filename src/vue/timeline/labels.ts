export const timelineLabels = {
  /** Names the scrubber. */
  timeline: 'Timeline',
  /** Names the Retry button of a section that failed to load. */
  retrySection: (label: string) => `Retry ${label}`,
}
