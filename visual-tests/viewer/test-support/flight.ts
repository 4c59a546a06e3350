import { expect } from '../../test-support'

/** Holds the viewer's flight at its tile end and gives the picture's rectangle there. */
export function rectAtTile(page, change: 'fullscreen' | 'list') {
  return page.evaluate(async (surfaceMode) => {
    harness.props.surfaceMode = surfaceMode
    await harness.Vue.nextTick()
    const findFrame = () => document.querySelector('[data-active=true] .vibe-frame')
    while (!findFrame()) await new Promise(requestAnimationFrame)
    const frame = findFrame()
    const flight = frame.getAnimations().at(-1)
    flight.currentTime = surfaceMode === 'list' ? flight.effect.getTiming().duration - 0.01 : 0
    return frame.getBoundingClientRect().toJSON()
  }, change)
}

export function expectSameRect(actual, expected) {
  for (const side of ['x', 'y', 'width', 'height'])
    expect(Math.abs(actual[side] - expected[side]), side).toBeLessThan(2)
}
