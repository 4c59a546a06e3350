import type { Track } from '../slides/use-track'
import type { useFullscreen } from '../surroundings/use-fullscreen'
import type { Zoom } from '../zoom/use-zoom'

/** What touch, wheel and keys may do to the open viewer. */
export interface Controls {
  track: Track
  zoom: Zoom
  fullscreen: ReturnType<typeof useFullscreen>
  canStep(direction: number): boolean
  step(direction: number): void
  togglePlay(): void
  toggleMute(): void
}
