import { open } from 'node:fs/promises'
import type { FolderFile } from './locate'

/** Shorter than `length` where the file ends. */
export async function readPart(
  { path, size }: FolderFile,
  position: number,
  length: number,
): Promise<Buffer> {
  const handle = await open(path)
  try {
    const room = Buffer.allocUnsafe(Math.max(0, Math.min(length, size - position)))
    const { bytesRead } = await handle.read(room, 0, room.length, position)
    return room.subarray(0, bytesRead)
  } finally {
    await handle.close()
  }
}
