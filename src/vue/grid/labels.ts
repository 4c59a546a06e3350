export const gridLabels = {
  grid: 'Media feed',
  /** Added to the name of a selected tile that is a link. */
  selected: 'Selected',
  /** While a selection waits for sections to load. */
  selecting: (count: number, total: number) => `Selecting ${count} of ${total}`,
  /** `count` items lie in sections that failed to load. */
  selectionIncomplete: (count: number) => `${count} could not be selected`,
  /** The button that keeps what is selected so far, and waits for no more. */
  stopSelecting: 'Stop',
  /** On the picture of a drag of several items. */
  dragCount: (count: number) => `${count}`,
  /** `reason` is a few English words, such as "HTTP 503" or "timed out". */
  failureReason: (reason: string) => reason,
  /** Names the Retry button of one tile. */
  retryItem: (name: string) => `Retry ${name}`,
}
