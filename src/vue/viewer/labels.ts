export const viewerLabels = { viewer: 'Media viewer' }
