import { expect } from '../../test-support'

export const STAGE_CHUNKS = /\/harness\/assets\/stage-/

export async function expectWorking(vibe, backend) {
  await vibe.scrollTo(await vibe.scroller.evaluate(({ scrollTop }) => scrollTop + 1500))
  await vibe.idle()
  expect(await vibe.wrongSwatches()).toEqual([])
  const stats = await vibe.stats()
  expect(stats).toMatchObject({ backend, elementTiles: backend === 'dom' ? stats.visibleTiles : 0 })
}

/** Keeps count of what has to be freed by hand. Call before the page loads; read with `liveResources`. */
export function trackResources(page) {
  return page.addInitScript(() => {
    const contexts = new Set()
    const bitmaps = new Set()
    const workers = new Set()
    const { getContext } = HTMLCanvasElement.prototype
    HTMLCanvasElement.prototype.getContext = function (type, options) {
      const context = getContext.call(this, type, options)
      if (context && type.startsWith('webgl')) contexts.add(context)
      return context
    }
    window.Worker = class extends Worker {
      constructor(...args) {
        super(...args)
        workers.add(this)
        this.addEventListener('message', ({ data }) => data.result?.image && bitmaps.add(data.result.image))
      }
      terminate() {
        workers.delete(this)
        super.terminate()
      }
    }
    window.liveResources = () => {
      for (const context of contexts) if (context.isContextLost()) contexts.delete(context)
      for (const bitmap of bitmaps) if (bitmap.width === 0) bitmaps.delete(bitmap)
      const bitmapBytes = [...bitmaps].reduce((sum, { width, height }) => sum + 4 * width * height, 0)
      return { contexts: contexts.size, workers: workers.size, bitmapBytes }
    }
  })
}

export const liveResources = (page) => page.evaluate(() => window.liveResources())

/** DOM nodes, attached or not, and event listeners that survive a garbage collection. */
export async function liveDom(page) {
  const session = await page.context().newCDPSession(page)
  await session.send('HeapProfiler.collectGarbage')
  await session.send('HeapProfiler.collectGarbage')
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters')
  await session.detach()
  return { nodes, listeners: jsEventListeners }
}

/** How many frames the page asks for while three go by. */
export function framesAskedFor(page) {
  return page.evaluate(async () => {
    const request = requestAnimationFrame
    let count = 0
    window.requestAnimationFrame = (callback) => (count++, request(callback))
    for (let frame = 0; frame < 3; frame++) await new Promise(request)
    window.requestAnimationFrame = request
    return count
  })
}
