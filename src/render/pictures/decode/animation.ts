/** Whether a GIF, WebP, PNG or AVIF file has more than one frame, judged by its header. */
export function isAnimated(bytes: Uint8Array, type: string | undefined): boolean {
  const text = (start: number, length: number) =>
    String.fromCharCode(...bytes.subarray(start, start + length))
  if (type === 'gif') return countGifFrames(bytes) > 1
  if (type === 'webp') return text(12, 4) === 'VP8X' && (bytes[20]! & 2) !== 0
  if (type === 'png') {
    const view = new DataView(bytes.buffer, bytes.byteOffset)
    for (let at = 8; at + 8 < bytes.length && text(at + 4, 4) !== 'IDAT'; at += 12 + view.getUint32(at)) {
      if (text(at + 4, 4) === 'acTL') return true
    }
  }
  return text(4, 8) === 'ftypavis'
}

/** Counts no further than two. */
function countGifFrames(bytes: Uint8Array): number {
  const paletteLength = (packed = 0) => (packed & 0x80 ? 3 << ((packed & 7) + 1) : 0)
  let frames = 0
  for (let at = 13 + paletteLength(bytes[10]); frames < 2; at++) {
    if (bytes[at] === 0x21) at += 2
    else if (bytes[at] === 0x2c) {
      frames++
      at += 11 + paletteLength(bytes[at + 9])
    } else break
    while (bytes[at]) at += bytes[at]! + 1
  }
  return frames
}
