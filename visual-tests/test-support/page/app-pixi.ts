// What an app that uses Pixi beside the grid would import.
export {
  AbstractRenderer,
  Application,
  EventSystem,
  GlProgram,
  Sprite,
  Texture,
  TextureSource,
  TextureStyle,
} from 'pixi.js'
