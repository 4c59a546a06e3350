import { decode, type DecodeJob, type DecodeResult } from '../decode/decode'
import { download, type DownloadJob } from '../download/download'
import { genericFailure } from '../failure'
import { failed, releaseFile, type Outcome } from '../outcome'

/** A message with no job cancels that download; any other id gets an empty answer, as a sign of life. */
export interface WorkerRequest {
  id: number
  download?: DownloadJob
  decode?: DecodeJob
}

export interface WorkerReply {
  id: number
  result?: Outcome | DecodeResult
}

const downloads = new Map<number, AbortController>()

function reply(id: number, result?: WorkerReply['result']): void {
  const transfer: Transferable[] = []
  if (result?.kind === 'file') transfer.push(result.file.bytes.buffer)
  if (result?.kind === 'decoded') transfer.push(result.image as ImageBitmap)
  postMessage({ id, result }, { transfer })
}

addEventListener('message', async ({ data }: MessageEvent<WorkerRequest>) => {
  const { id } = data
  if (data.decode) {
    reply(id, await decode(data.decode).catch((error) => failed(genericFailure(String(error), false))))
    releaseFile(data.decode.file)
  } else if (data.download) {
    const controller = new AbortController()
    downloads.set(id, controller)
    reply(id, await download(data.download, controller.signal))
    downloads.delete(id)
  } else if (downloads.has(id)) downloads.get(id)!.abort()
  else reply(id)
})
