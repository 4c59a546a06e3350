export const statusLabels = { loading: 'Loading' }
