import { readdirSync, readFileSync } from 'node:fs'
import { contentTypeOf } from '../http/content-type'
import { mediaReply, type Route } from '../http/reply'

const FOLDER = new URL('../clips/', import.meta.url)

const clips = new Map(
  readdirSync(FOLDER)
    .filter((name) => /^(video|audio)\//.test(contentTypeOf(name)))
    .map((name) => [`/clip/${name}`, mediaReply(readFileSync(new URL(name, FOLDER)), contentTypeOf(name))]),
)

export const clipRoute: Route = (url) => clips.get(url.pathname)
