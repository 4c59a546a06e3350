import type sharp from 'sharp'

export type Sharp = typeof sharp

let loading: Promise<Sharp> | undefined

/** It is an optional peer, and a plain import would fail without saying why it is wanted. */
export function loadSharp(): Promise<Sharp> {
  loading ??= import('sharp').then(
    (module) => module.default,
    (cause) => {
      throw new Error(
        '[vibe-canvas] createSheetHandler() needs sharp, which could not be loaded. Run `npm install sharp` on the server.',
        { cause },
      )
    },
  )
  return loading
}
