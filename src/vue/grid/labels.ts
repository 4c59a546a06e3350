export const gridLabels = {
  grid: 'Media feed',
  /** Added to the name of a selected tile that is a link. */
  selected: 'Selected',
  /** `reason` is a few English words, such as "HTTP 503" or "timed out". */
  failureReason: (reason: string) => reason,
  /** Names the Retry button of one tile. */
  retryItem: (name: string) => `Retry ${name}`,
}
