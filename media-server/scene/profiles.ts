import { hashToUnit, type Random } from '../shared/random'

/** The height of a skyline, from about 0 to 1, at a distance measured in hills. */
export type Profile = (x: number) => number

const smoothstep = (share: number) => share * share * (3 - 2 * share)
const clamp = (value: number) => Math.min(1, Math.max(0, value))

function noise(random: Random, octaves: number, roughness: number, ease: (share: number) => number): Profile {
  const seed = Math.floor(random() * 1e6)
  const shift = random()
  return (x) => {
    let sum = 0
    let weights = 0
    for (let octave = 0; octave < octaves; octave++) {
      const at = (x + shift) * 2.1 ** octave
      const knot = Math.floor(at)
      // Knots alternate low and high, so that no skyline comes out flat.
      const heightAt = (k: number) => 0.55 * hashToUnit(seed + octave * 7919 + k) + 0.45 * (k & 1)
      const weight = roughness ** octave
      sum += weight * (heightAt(knot) + (heightAt(knot + 1) - heightAt(knot)) * ease(at - knot))
      weights += weight
    }
    return sum / weights
  }
}

export const jagged = (random: Random) => noise(random, 6, 0.4, (share) => share)
export const rolling = (random: Random) => noise(random, 4, 0.33, smoothstep)
export const smooth = (random: Random) => noise(random, 2, 0.2, smoothstep)

/** Flat tops on cliffs, above slopes of rubble. */
export function tabled(random: Random): Profile {
  const ground = noise(random, 4, 0.35, smoothstep)
  const rubble = jagged(random)
  return (x) => {
    const level = ground(x * 1.4)
    const cliffs = 0.32 * clamp((level - 0.56) * 30) + 0.12 * clamp((level - 0.66) * 30)
    return 0.4 * clamp((level - 0.25) * 3.2) ** 2 + cliffs + 0.09 * rubble(x * 5)
  }
}
