export const gridLabels = {
  grid: 'Media feed',
  /** Names the Retry button of one tile. */
  retryItem: (name: string) => `Retry ${name}`,
}
