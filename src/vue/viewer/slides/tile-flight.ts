import type { VibeRect } from '../../../render/types'
import { centreOf, GLIDE } from '../motion'

/** The style that makes a slide's frame look like the tile: moved onto it, and cropped to cover it. */
function tileKeyframe(frame: HTMLElement, tile: VibeRect, radiusPx: number): Keyframe {
  const { offsetWidth: width, offsetHeight: height } = frame
  // The slide's centre is the frame's own, before any zoom.
  const from = centreOf(frame.parentElement!.getBoundingClientRect())
  const to = centreOf(tile)
  const scale = Math.max(tile.width / width, tile.height / height)
  return {
    transform: `translate(${to.x - from.x}px,${to.y - from.y}px) scale(${scale})`,
    clipPath: `inset(${(height - tile.height / scale) / 2}px ${(width - tile.width / scale) / 2}px round ${radiusPx / scale}px)`,
  }
}

/**
 * Grows the viewer out of a tile or shrinks it back, or fades it when there is no tile or no picture.
 * The animations hold their last frame until they are cancelled.
 */
export function flyTile(
  root: HTMLElement,
  frame: HTMLElement | null | undefined,
  tile: VibeRect | null | undefined,
  radiusPx: number,
  closing: boolean,
): Animation[] {
  const animate = (element: Element, shut: Keyframe) =>
    // The open end is left implicit, so that it is whatever zoom or drag the user has left.
    element.animate([{ ...shut, offset: closing ? 1 : 0 }], { ...GLIDE, fill: 'both' })

  if (!tile?.width || !frame?.offsetWidth || !frame.offsetHeight) return [animate(root, { opacity: 0 })]
  return [
    animate(frame, tileKeyframe(frame, tile, radiusPx)),
    ...[...root.querySelectorAll('.vibe-fades')].map((element) => animate(element, { opacity: 0 })),
  ]
}
