const SOFTWARE_RENDERERS = /swiftshader|llvmpipe|softpipe|software|basic render/i

let foundGpu: boolean | undefined
let foundWebgl = false

/** A page gets only about 16 contexts, so one that has given its answer is let go at once. */
function release(gl: WebGLRenderingContext): void {
  gl.getExtension('WEBGL_lose_context')?.loseContext()
}

function probeGpu(): boolean {
  const gl = document.createElement('canvas').getContext('webgl2', { failIfMajorPerformanceCaveat: true })
  if (!gl) return false
  let name = String(gl.getParameter(gl.RENDERER))
  // Firefox gives the real name above, and warns if the extension is used.
  const debugInfo = name.startsWith('WebKit') && gl.getExtension('WEBGL_debug_renderer_info')
  if (debugInfo) name = String(gl.getParameter(debugInfo.UNMASKED_RENDERER_WEBGL))
  release(gl)
  return !SOFTWARE_RENDERERS.test(name)
}

/** WebGL in software is slower than Canvas 2D, and `failIfMajorPerformanceCaveat` does not always refuse it. */
export function hasGpu(): boolean {
  foundGpu ??= probeGpu()
  return foundGpu
}

export function hasWebgl(): boolean {
  if (foundGpu || foundWebgl) return true
  const gl = document.createElement('canvas').getContext('webgl')
  if (gl) release(gl)
  foundWebgl = gl !== null
  return foundWebgl
}
