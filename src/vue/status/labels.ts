export const statusLabels = {
  loading: 'Loading',
  loadingMore: 'Loading more',
  filling: 'Finding more',
  refreshing: 'Refreshing',
  /** `reason` is the message of whatever `resolve` threw. */
  loadFailed: (reason: string) => reason,
  end: 'End of the feed',
  empty: 'No items',
  /** `target` is null during `fillUntil` and `fillUntilEnd`. */
  fillCount: (collected: number, target: number | null) =>
    target ? `${collected} of ${target}` : `${collected} loaded`,
  fillCountdown: (seconds: number) => `next in ${seconds} s`,
  gridPosition: (position: number, count: number) => `${position} / ${count}`,
}
