export const gridLabels = { grid: 'Media feed' }
