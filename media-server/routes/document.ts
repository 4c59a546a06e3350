import { contentTypeOf } from '../http/content-type'
import { mediaReply, type Route } from '../http/reply'

export const documentRoute: Route = (url) => {
  const match = /^\/document\/(-?\d{1,15})\.txt$/.exec(url.pathname)
  if (!match) return undefined
  const text = `Field notes ${match[1]}\n\nThis file stands for anything that is not a picture, a video or a sound.\n`
  return mediaReply(Buffer.from(text), contentTypeOf(url.pathname))
}
