import { CANVASES, showGrid, SMALL_WINDOW } from '../assets/test-support'
import { expect, test } from '../test-support'
import { expectWorking } from './test-support'

test.use(SMALL_WINDOW)

/** Starts an app's own Pixi, with a red square in the window's bottom right corner. */
function startApp(page, preference) {
  return page.evaluate(async (preference) => {
    const pixi = await harness.loadPixi()
    const app = new pixi.Application()
    await app.init({
      preference,
      width: 20,
      height: 20,
      resolution: 1,
      eventMode: 'static',
      autoStart: false,
    })
    app.stage.addChild(new pixi.Sprite({ texture: pixi.Texture.WHITE, tint: 'red', width: 20, height: 20 }))
    app.canvas.style.cssText = 'position: fixed; right: 0; bottom: 0; z-index: 9'
    document.body.append(app.canvas)
    app.render()
    Object.assign(window, { pixi, app })
  }, preference)
}

const globalsOf = (page) =>
  page.evaluate(() => ({ eventMode: pixi.EventSystem.defaultEventMode, ...pixi.GlProgram.defaultOptions }))

for (const { backend, props } of CANVASES) {
  test(`${backend}: the grid and an app's own Pixi leave each other alone`, async ({
    page,
    pageLog,
    vibe,
  }) => {
    const preference = backend === '2d' ? 'canvas' : 'webgl'
    const grid = { count: 300, props: { ...props, tileRadius: 8 } }
    await vibe.open()
    await startApp(page, preference)
    await page.evaluate(() => {
      Object.assign(pixi.AbstractRenderer.defaultOptions, { resolution: 3, roundPixels: true })
      Object.assign(pixi.TextureSource.defaultOptions, { resolution: 2, autoGenerateMipmaps: true })
      Object.assign(pixi.TextureStyle.defaultOptions, { scaleMode: 'nearest', addressMode: 'repeat' })
    })
    const before = await globalsOf(page)
    await showGrid(vibe, grid)
    expect(await vibe.wrongSwatches()).toEqual([])
    expect(await globalsOf(page)).toEqual({ ...before, eventMode: 'static' })

    await page.evaluate(() => app.destroy(true, true))
    await expectWorking(vibe, backend)

    await startApp(page, preference)
    await expectWorking(vibe, backend)
    await vibe.unmount()
    await page.evaluate(() => {
      app.stage.children[0].tint = 'blue'
      app.render()
    })
    expect(await vibe.colorAt(630, 470)).toBeColor([0, 0, 255])
    expect(pageLog.warnings).toEqual([])
  })
}
