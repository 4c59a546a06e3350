export const BACKEND_NAMES = { webgl: 'WebGL', '2d': 'Canvas 2D', dom: 'DOM' }

export const megabytes = (bytes: number) => `${Math.round(bytes / 2 ** 20)} MB`

export const frameRate = (framesPerSecond: number | null) =>
  framesPerSecond === null ? 'idle' : `${framesPerSecond} fps`
