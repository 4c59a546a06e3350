import type { VibeRect } from '../../../render/types'
import { centreOf, GLIDE, scaleOf } from '../motion'

/** The style that makes a slide's frame look like the tile: moved onto it, and cropped to cover it. */
function tileKeyframe(frame: HTMLElement, tile: VibeRect, radiusPx: number): Keyframe {
  const { offsetWidth: width, offsetHeight: height } = frame
  // The slide's centre is the frame's own, before any zoom.
  const from = centreOf(frame.parentElement!.getBoundingClientRect())
  const to = centreOf(tile)
  const stageScale = scaleOf(frame.parentElement!)
  const scale = Math.max(tile.width / width, tile.height / height)
  const sideInsetPx = (width - tile.width / scale) / 2
  const topInsetPx = (height - tile.height / scale) / 2
  const ownScale = scale / stageScale
  return {
    transform: `translate(${(to.x - from.x) / stageScale}px,${(to.y - from.y) / stageScale}px) scale(${ownScale})`,
    clipPath: `inset(${topInsetPx}px ${sideInsetPx}px round ${radiusPx / ownScale}px)`,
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
