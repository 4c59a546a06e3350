import type { Bitmap, Size } from './bitmap'
import type { Failure } from './failure'

/** A picture that has yet to be decoded. */
export interface PictureFile {
  bytes: Uint8Array<ArrayBuffer>
  type: string
  /** Of a reply of `sheetUrl`: the headers that list cells. */
  cellNotes?: { missing: string; animated: string }
}

export interface Picture {
  /** Decoded pixels, or else an element that shows the picture by itself. */
  bitmap?: Bitmap
  element?: HTMLImageElement
  /** Of the whole picture. */
  size: Size
  /** What element can play it, if it moves. */
  motion?: 'img' | 'video'
  /** The whole video, where its URL alone does not bring it. */
  clip?: Blob
}

/** Why a later route might succeed where this one did not. `unexplained` is an element's error. */
export type Obstacle = 'blocked' | 'denied' | 'undecodable' | 'video' | 'unexplained'

export interface Failed {
  kind: 'failed'
  failure: Failure
  obstacle?: Obstacle
}

/** How an attempt at a picture ends, whatever its route. */
export type Outcome =
  | { kind: 'file'; file: PictureFile }
  | { kind: 'picture'; picture: Picture }
  /** Larger than the room that was kept for it, so it has to be asked for again. */
  | { kind: 'oversize'; bytes: number }
  /** `loadPreview` has left it to its URL. */
  | { kind: 'declined' }
  | Failed

export function failed(failure: Failure, obstacle?: Obstacle): Failed {
  return { kind: 'failed', failure, obstacle }
}

/** Frees a file's bytes now, rather than with the next full garbage collection. */
export function releaseFile({ bytes }: PictureFile): void {
  const buffer = bytes.buffer as { transfer?(length: number): unknown }
  buffer.transfer?.(0)
}
