import { getMaxFragmentPrecision, getTestContext, type Renderer } from 'pixi.js'
import { SOURCE_OPTIONS } from './texture'

/**
 * The systems and pipes that the grid needs. Pixi would add all that an app has registered, and those act on the
 * page: the event system, for one, resets the app's default `eventMode`.
 */
const OWN_PARTS = new Set([
  ...['background', 'globalUniforms', 'view', 'renderGroup', 'gc', 'limits', 'texture', 'renderTarget'],
  ...['canvasContext', 'context', 'backBuffer', 'ubo', 'buffer', 'geometry', 'uniformGroup', 'shader'],
  ...['encoder', 'state', 'stencil', 'colorMask', 'blendMode', 'batch', 'particle'],
])

// Either renderer has Pixi open a WebGL context for this one answer, and keep it. A page gets only about 16.
getMaxFragmentPrecision()
getTestContext()?.getExtension('WEBGL_lose_context')?.loseContext()

/** Starts a renderer that neither affects an app's own use of Pixi nor is affected by it. */
export async function startRenderer(renderer: Renderer<HTMLCanvasElement>) {
  const config = renderer['config']
  config.systems = config.systems.filter(({ name }) => OWN_PARTS.has(name))
  config.renderPipes = config.renderPipes.filter(({ name }) => OWN_PARTS.has(name))
  await renderer.init({
    ...SOURCE_OPTIONS,
    canvas: document.createElement('canvas'),
    width: 1,
    height: 1,
    autoDensity: false,
    antialias: false,
    roundPixels: false,
    backgroundColor: 0,
    backgroundAlpha: 0,
    clearBeforeRender: true,
    premultipliedAlpha: true,
    useBackBuffer: false,
    multiView: false,
    failIfMajorPerformanceCaveat: false,
    skipExtensionImports: true,
    gcActive: false,
  })
}
