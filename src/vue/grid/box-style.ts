import type { VibeRect } from '../../render/types'

export function boxStyle({ x, y, width, height }: VibeRect) {
  return { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` }
}
