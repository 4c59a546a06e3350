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
  // The bundler adds one for each lazy file, whenever that happens to load.
  const linkCount = await page.evaluate(() => document.head.querySelectorAll('link').length)
  return { nodes: nodes - linkCount, listeners: jsEventListeners }
}

/** How many frames the page asks for while three go by. */
export function framesAskedFor(page) {
  return page.evaluate(async () => {
    const request = requestAnimationFrame
    let count = 0
    window.requestAnimationFrame = (callback) => {
      count++
      return request(callback)
    }
    for (let frame = 0; frame < 3; frame++) await new Promise(request)
    window.requestAnimationFrame = request
    return count
  })
}

/** Records the draw calls of each repaint, and the bytes uploaded in each frame. */
export function countGlCalls(page) {
  return page.addInitScript(() => {
    window.gpu = { drawCalls: [], uploadedBytes: [0], bitmapUploads: 0 }
    const { drawCalls, uploadedBytes } = window.gpu
    const gl = WebGL2RenderingContext.prototype
    const watch = (name, record) => {
      const original = gl[name]
      gl[name] = function (...args) {
        record(args.at(-1))
        return original.apply(this, args)
      }
    }
    watch('clear', () => drawCalls.push(0))
    for (const name of ['drawElements', 'drawArrays', 'drawElementsInstanced', 'drawArraysInstanced'])
      watch(name, () => drawCalls[drawCalls.length - 1]++)
    for (const name of ['texImage2D', 'texSubImage2D']) {
      watch(name, (source) => {
        uploadedBytes[uploadedBytes.length - 1] +=
          source?.byteLength ?? (4 * source?.width * source?.height || 0)
        if (source instanceof ImageBitmap) window.gpu.bitmapUploads++
      })
    }
    requestAnimationFrame(function nextFrame() {
      uploadedBytes.push(0)
      requestAnimationFrame(nextFrame)
    })
  })
}

/** Records what the page decodes and the URLs that it asks for, on either thread. */
export async function watchLoads(vibe) {
  await vibe.open()
  await vibe.page.evaluate(() => {
    window.loads = { urls: [], boxes: [], mostDecoding: 0, mainThreadDecodes: 0, workersAtFirstUrl: null }
    const decoding = new Set()
    const { fetch } = window
    let workerCount = 0
    const noteUrl = (url) => {
      loads.workersAtFirstUrl ??= workerCount
      loads.urls.push(url)
    }
    window.fetch = (url, init) => {
      noteUrl(url)
      return fetch(url, init)
    }
    window.Worker = class extends Worker {
      constructor(...args) {
        super(...args)
        workerCount++
        this.addEventListener('message', ({ data }) => decoding.delete(data.id))
      }
      postMessage(message) {
        if (message.download) noteUrl(message.download.url)
        if (message.decode) {
          loads.boxes.push(message.decode.fit.box)
          loads.mostDecoding = Math.max(loads.mostDecoding, decoding.add(message.id).size)
        }
        super.postMessage(message)
      }
    }
    const { transferToImageBitmap } = OffscreenCanvas.prototype
    OffscreenCanvas.prototype.transferToImageBitmap = function () {
      loads.mainThreadDecodes++
      loads.boxes.push({ width: this.width, height: this.height })
      return transferToImageBitmap.call(this)
    }
  })
  return () => vibe.page.evaluate(() => window.loads)
}
