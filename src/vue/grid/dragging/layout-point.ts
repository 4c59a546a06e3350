import type { GridEngine } from '../../../render/grid-engine'

export interface Point {
  x: number
  y: number
}

/** The point of the layout that lies under a pointer, whatever scrolls or scales the grid. It needs a tile. */
export function layoutPointOf(engine: GridEngine, { clientX, clientY }: MouseEvent): Point {
  // One near the view, where client coordinates are exact.
  const index = Math.min(engine.visible[0]?.index ?? 0, engine.layout!.length - 1)
  const onScreen = engine.geometry.clientRectOf(index)!
  const laid = engine.layout!.rectOf(index)
  return {
    x: laid.x + ((clientX - onScreen.x) * laid.width) / onScreen.width,
    y: laid.y + ((clientY - onScreen.y) * laid.height) / onScreen.height,
  }
}
