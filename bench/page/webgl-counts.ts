type Method = (...args: unknown[]) => unknown

const DRAWS = ['drawElements', 'drawArrays', 'drawElementsInstanced', 'drawArraysInstanced']
const UPLOADS = ['texImage2D', 'texSubImage2D']

function watchCalls(names: string[], listener: (args: unknown[]) => void) {
  const methods = WebGL2RenderingContext.prototype as unknown as Record<string, Method>
  for (const name of names) {
    const original = methods[name]!
    methods[name] = function (...args) {
      listener(args)
      return original.apply(this, args)
    }
  }
}

/** Counts the page's WebGL work from now on. */
export function countWebglWork() {
  const counts = { drawCalls: 0, sheetUploads: 0, repeatedUploads: 0 }
  const uploaded = new WeakSet<ImageBitmap>()
  watchCalls(DRAWS, () => counts.drawCalls++)
  watchCalls(UPLOADS, (args) => {
    const source = args.at(-1)
    // On the wall, every decoded picture is a sheet.
    if (!(source instanceof ImageBitmap)) return
    counts.sheetUploads++
    if (uploaded.has(source)) counts.repeatedUploads++
    uploaded.add(source)
  })
  return counts
}
