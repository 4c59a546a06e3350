import { readInteger } from '../http/query'
import { mediaReply, type Route } from '../http/reply'
import { TUNE_SECONDS } from '../shared/clips'
import { seededRandom } from '../shared/random'

const SAMPLES_PER_SECOND = 16_000
const BEAT_SAMPLES = SAMPLES_PER_SECOND / 3
const RING_SAMPLES = SAMPLES_PER_SECOND * 1.5
const PENTATONIC_SEMITONES = [0, 2, 4, 7, 9, 12, 14, 16]

export const tuneRoute: Route = (url) => {
  const match = /^\/tune\/(-?\d{1,15})\.wav$/.exec(url.pathname)
  if (!match) return undefined
  const seconds = readInteger(url, 'seconds', { min: 2, max: 120, fallback: TUNE_SECONDS })
  return mediaReply(encodeWav(chimes(Number(match[1]), seconds)), 'audio/wav')
}

function chimes(seed: number, seconds: number): Float32Array {
  const random = seededRandom(seed)
  const samples = new Float32Array(seconds * SAMPLES_PER_SECOND)
  for (
    let start = 0;
    start + RING_SAMPLES <= samples.length;
    start += BEAT_SAMPLES * Math.ceil(random() * 2)
  ) {
    const semitones = PENTATONIC_SEMITONES[Math.floor(random() * PENTATONIC_SEMITONES.length)]!
    const radiansPerSample = (2 * Math.PI * 330 * 2 ** (semitones / 12)) / SAMPLES_PER_SECOND
    for (let age = 0; age < RING_SAMPLES; age++) {
      const loudness = 0.2 * Math.min(1, age / 80) * (1 - age / RING_SAMPLES) ** 4
      samples[Math.round(start) + age]! += loudness * Math.sin(age * radiansPerSample)
    }
  }
  return samples
}

/** One channel of 16-bit PCM. */
function encodeWav(samples: Float32Array): Buffer {
  const wav = Buffer.alloc(44 + samples.length * 2)
  wav.write('RIFF')
  wav.writeUInt32LE(wav.length - 8, 4)
  wav.write('WAVEfmt ', 8)
  wav.writeUInt32LE(16, 16) // length of the format chunk
  wav.writeUInt16LE(1, 20) // PCM
  wav.writeUInt16LE(1, 22) // channels
  wav.writeUInt32LE(SAMPLES_PER_SECOND, 24)
  wav.writeUInt32LE(SAMPLES_PER_SECOND * 2, 28) // bytes per second
  wav.writeUInt16LE(2, 32) // bytes per sample
  wav.writeUInt16LE(16, 34) // bits per sample
  wav.write('data', 36)
  wav.writeUInt32LE(samples.length * 2, 40)
  samples.forEach((sample, index) => wav.writeInt16LE(Math.round(sample * 32_767), 44 + index * 2))
  return wav
}
