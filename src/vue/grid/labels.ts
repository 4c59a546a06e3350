export const gridLabels = {
  grid: 'Media feed',
  /** `reason` is a few English words, such as "HTTP 503" or "timed out". */
  failureReason: (reason: string) => reason,
  /** Names the Retry button of one tile. */
  retryItem: (name: string) => `Retry ${name}`,
}
