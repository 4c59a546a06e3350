import { ReactiveEffect } from 'vue'
import type { TrackReads } from '../../render/pictures/source/tracked'

let isReading = false

/** Lets the engine, which knows no Vue, follow the state that an app's function reads. */
export const trackReads: TrackReads = (read, onChange) => {
  const effect = new ReactiveEffect(read)
  effect.scheduler = () => {
    // A function that also writes, say to count its calls, would have itself asked again for ever.
    // And a computed value may have come out the same.
    if (!isReading && effect.dirty) onChange()
  }
  const wasReading = isReading
  isReading = true
  try {
    return { value: effect.run(), stop: () => effect.stop() }
  } finally {
    isReading = wasReading
  }
}
