import { PNG } from 'pngjs'

/** The share of a screenshot that is not the blank colour, magenta. */
export function coveredShare(screenshot: Buffer): number {
  const { data } = PNG.sync.read(screenshot)
  let covered = 0
  for (let at = 0; at < data.length; at += 4) {
    if (data[at]! < 250 || data[at + 1]! > 5 || data[at + 2]! < 250) covered++
  }
  return covered / (data.length / 4)
}
