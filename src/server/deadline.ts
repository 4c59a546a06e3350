export class DeadlineError extends Error {}

/** Rejects when an answer takes too long, since one that never came would hold its turn for good. */
export async function withDeadline<Value>(answer: Value | Promise<Value>, limitMs: number): Promise<Value> {
  if (typeof (answer as Promise<Value> | undefined)?.then !== 'function') return answer
  let timer: NodeJS.Timeout | undefined
  const deadline = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new DeadlineError(`no answer within ${limitMs / 1000} s`)), limitMs)
  })
  try {
    return await Promise.race([answer, deadline])
  } finally {
    clearTimeout(timer)
  }
}
