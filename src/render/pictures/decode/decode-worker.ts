import { decode, type DecodeJob, type DecodeResult } from './decode'
import { genericFailure } from '../failure'

/** A message with no job cancels that id; any id that is not running gets an empty answer, as a sign of life. */
export interface WorkerRequest {
  id: number
  job?: DecodeJob
}

export interface WorkerReply {
  id: number
  result?: DecodeResult
}

const running = new Map<number, AbortController>()
const reply = (message: WorkerReply, transfer: Transferable[] = []) => postMessage(message, { transfer })

addEventListener('message', async ({ data: { id, job } }: MessageEvent<WorkerRequest>) => {
  if (!job) return running.has(id) ? running.get(id)!.abort() : reply({ id })
  const controller = new AbortController()
  running.set(id, controller)
  const result = await decode(job, controller.signal).catch((error) => ({
    failure: genericFailure(String(error), false),
  }))
  running.delete(id)
  reply({ id, result }, 'image' in result ? [result.image as ImageBitmap] : [])
})
