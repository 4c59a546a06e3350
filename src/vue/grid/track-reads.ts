import { ReactiveEffect } from 'vue'
import type { TrackReads } from '../../render/pictures/source/tracked'

/** Lets the engine, which knows no Vue, follow the state that an app's function reads. */
export const trackReads: TrackReads = (read, onChange) => {
  const effect = new ReactiveEffect(read)
  effect.scheduler = () => {
    // A computed value may have come out the same.
    if (effect.dirty) onChange()
  }
  return { value: effect.run(), stop: () => effect.stop() }
}
