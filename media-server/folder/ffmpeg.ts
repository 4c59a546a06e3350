import { isUtf8 } from 'node:buffer'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { open } from 'node:fs/promises'
import { buffer, text } from 'node:stream/consumers'
import type { Size } from '../shared/scene'
import type { FolderFile } from './locate'

const TIME_LIMIT_MS = 30_000
/** Keeps ffmpeg from playlists, which can name other files and addresses. */
const CONTAINERS = 'mov,matroska,ogg,avi,mpeg,mpegts,asf,flv,mp3,wav,flac,aac'

export interface VideoFacts {
  /** As shown: turned, and with square pixels. Absent when there is only sound. */
  shape?: Size
  recordedAt?: Date
  durationSeconds?: number
}

interface Probe {
  streams: {
    width: number
    height: number
    sample_aspect_ratio?: string
    side_data_list?: { rotation?: number }[]
  }[]
  format: { duration?: string; tags?: { creation_time?: string } }
}

export async function probeVideo(file: FolderFile): Promise<VideoFacts> {
  // A capital V leaves out cover art.
  const output = await run('ffprobe', file, [
    '-select_streams',
    'V:0',
    '-show_streams',
    '-show_format',
    '-of',
    'json',
  ])
  const { streams, format } = JSON.parse(output.toString()) as Probe
  const recordedMs = Date.parse(format.tags?.creation_time ?? '')
  return {
    shape: streams[0] && shapeOf(streams[0]),
    recordedAt: recordedMs > 0 ? new Date(recordedMs) : undefined,
    durationSeconds: Number(format.duration) || undefined,
  }
}

function shapeOf({
  width,
  height,
  sample_aspect_ratio = '',
  side_data_list = [],
}: Probe['streams'][number]): Size {
  if (!(width > 0 && height > 0)) throw new Error('the video has no size')
  const [pixelWidth, pixelHeight] = sample_aspect_ratio.split(':').map(Number)
  const shownWidth = pixelWidth && pixelHeight ? Math.round((width * pixelWidth) / pixelHeight) : width
  const isOnItsSide = side_data_list.some(({ rotation = 0 }) => Math.abs(rotation) % 180 === 90)
  return isOnItsSide ? { width: height, height: shownWidth } : { width: shownWidth, height }
}

/** The first frame as an upright JPEG, which is also what the viewer shows until the video plays. */
export function posterOf(file: FolderFile, { width, height }: Size): Promise<Buffer> {
  const frame = ['-map', '0:V:0', '-frames:v', '1', '-vf', `scale=${width}:${height}`]
  return run('ffmpeg', file, [...frame, '-c:v', 'mjpeg', '-q:v', '2', '-f', 'image2pipe', '-'])
}

export async function hasFfmpeg(): Promise<boolean> {
  const starting = ['ffmpeg', 'ffprobe'].map((program) =>
    once(spawn(program, ['-version'], { stdio: 'ignore' }), 'spawn'),
  )
  return (await Promise.allSettled(starting)).every(({ status }) => status === 'fulfilled')
}

async function run(program: string, file: FolderFile, options: string[]): Promise<Buffer> {
  // An argument must be text, so a file with any other name is handed over open.
  const path = isUtf8(file.path) ? file.path.toString() : undefined
  const handle = path ? undefined : await open(file.path)
  const input = [
    '-protocol_whitelist',
    'file',
    '-format_whitelist',
    CONTAINERS,
    '-i',
    `file:${path ?? '/dev/fd/3'}`,
  ]
  try {
    const child = spawn(program, ['-v', 'error', ...input, ...options], {
      stdio: ['ignore', 'pipe', 'pipe', handle?.fd ?? 'ignore'],
      timeout: TIME_LIMIT_MS,
    })
    const [output, complaint] = await Promise.all([
      buffer(child.stdout!),
      text(child.stderr!),
      once(child, 'close'),
    ])
    if (child.exitCode !== 0) throw new Error(`${program} failed: ${complaint.trim() || 'it took too long'}`)
    return output
  } finally {
    await handle?.close()
  }
}
