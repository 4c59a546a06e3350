import { CanvasSource, type CanvasSourceOptions } from 'pixi.js'

/** A source that lets go of its canvas when destroyed. Pixi's pooled batches outlive it, and keep its options. */
export function canvasSource(options: CanvasSourceOptions): CanvasSource {
  const source = new CanvasSource(options)
  return source.once('destroy', () => (options.resource = undefined))
}
