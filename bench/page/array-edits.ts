import { nextTick } from 'vue'
import { seededRandom } from '../../media-server/shared/random'
import { percentile } from './frames'
import type { Photo } from './photos'
import type { Trial } from './trial'
import type { VibeContestant } from './use-vibe-contestant'

export interface ArrayContestant extends VibeContestant {
  show(photos: Photo[]): void
}

type Edit = (photos: Photo[], make: (count: number) => Photo[]) => Photo[]

const ROUNDS = 5
const random = seededRandom(1)

function shuffled(photos: Photo[]): Photo[] {
  const result = photos.slice()
  for (let index = result.length - 1; index > 0; index--) {
    const other = Math.floor(random() * (index + 1))
    const photo = result[index]!
    result[index] = result[other]!
    result[other] = photo
  }
  return result
}

const EDITS = {
  appendMs: (photos, make) => photos.concat(make(25)),
  insertFirstMs: (photos, make) => photos.toSpliced(0, 0, ...make(1)),
  insertMiddleMs: (photos, make) => photos.toSpliced(photos.length >> 1, 0, ...make(1)),
  refetchMs: (photos) => photos.map((photo) => ({ ...photo })),
  sortMs: shuffled,
} satisfies Record<string, Edit>

/** For each kind of edit, the median time from handing over the new array until the grid has caught up. */
export async function timeEdits(trial: Trial, first: Photo[], make: (count: number) => Photo[]) {
  const { handle, show } = trial.contestant as ArrayContestant
  const figures: Record<string, number> = {}
  let photos = first
  for (const [name, edit] of Object.entries(EDITS)) {
    const timesMs: number[] = []
    for (let round = 0; round < ROUNDS; round++) {
      photos = edit(photos, make)
      await trial.whenFull()
      const startMs = performance.now()
      show(photos)
      await nextTick()
      // Asking makes the grid do now what it has put off until the next frame.
      handle().getRenderStats()
      handle().getTileRect(photos.length - 1)
      timesMs.push(performance.now() - startMs)
      if (handle().status.itemCount !== photos.length) throw new Error('The grid did not follow the array.')
    }
    if (handle().getItems().at(-1)!.id !== photos.at(-1)!.id) throw new Error('The grid has another order.')
    figures[name] = percentile(timesMs, 0.5)
  }
  return figures
}
