import { sceneOf, sceneSize, type Size } from './scene'

const PHOTO_WIDTH_PX = 480

export function photoUrl(n: number, origin = ''): string {
  return `${origin}/photo/${n}.jpg`
}

export function photoSize(n: number): Size {
  return sceneSize(sceneOf(n), PHOTO_WIDTH_PX)
}
