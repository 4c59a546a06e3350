import { once } from 'node:events'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Protocol } from 'puppeteer-core'
import type { Browser } from './browser'
import { RESULTS_FOLDER } from './results'

const LISTED_COUNT = 30
const CPU_SAMPLE_MICROSECONDS = 500
const ALLOCATION_SAMPLE_BYTES = 4096
const TRACED = [
  'toplevel',
  'devtools.timeline',
  'disabled-by-default-devtools.timeline',
  'blink',
  'cc',
  'viz',
  'v8',
]

/** Amounts by name. */
export type Tally = Map<string, number>

const add = (tally: Tally, name: string, amount: number) => tally.set(name, (tally.get(name) ?? 0) + amount)

export const totalOf = (tally: Tally) => [...tally.values()].reduce((sum, amount) => sum + amount, 0)

export function printTally(title: string, tally: Tally): void {
  const largest = [...tally].sort((a, b) => b[1] - a[1]).slice(0, LISTED_COUNT)
  const lines = largest
    .filter(([, amount]) => amount >= 1)
    .map(([name, amount]) => `${amount.toFixed(0).padStart(8)}  ${name}`)
  console.log(`\n${title}\n${lines.join('\n')}`)
}

function nameOf({ functionName, url, lineNumber }: Protocol.Runtime.CallFrame): string {
  const place = url && ` ${url.split('/').at(-1)!.slice(0, 40)}:${lineNumber + 1}`
  return (functionName || '(anonymous)') + place
}

/** A built-in function means little without the code that called it. */
function nameWithCaller(frame: Protocol.Runtime.CallFrame, caller?: Protocol.Runtime.CallFrame): string {
  return frame.url || !caller?.url ? nameOf(frame) : `${nameOf(frame)} < ${nameOf(caller)}`
}

/** Samples the main thread. The result stops that, and gives ms by function, without and with its callees. */
export async function startCpuProfile({ send }: Browser) {
  await send('Profiler.enable')
  await send('Profiler.setSamplingInterval', { interval: CPU_SAMPLE_MICROSECONDS })
  await send('Profiler.start')
  return async () => {
    const { nodes, samples = [], timeDeltas = [] } = (await send('Profiler.stop')).profile
    const nodeById = new Map(nodes.map((node) => [node.id, node]))
    const parentOf = new Map(nodes.flatMap((node) => (node.children ?? []).map((id) => [id, node])))
    const own: Tally = new Map()
    const withCallees: Tally = new Map()
    samples.forEach((id, at) => {
      const sampleMs = (timeDeltas[at + 1] ?? 0) / 1000
      add(own, nameWithCaller(nodeById.get(id)!.callFrame, parentOf.get(id)?.callFrame), sampleMs)
      const stack = new Set<string>()
      for (let node = nodeById.get(id); node; node = parentOf.get(node.id))
        if (node.callFrame.url) stack.add(nameOf(node.callFrame))
      for (const name of stack) add(withCallees, name, sampleMs)
    })
    return { own, withCallees }
  }
}

/** Samples what the main thread allocates, garbage included. The result stops that, and gives kB by function. */
export async function startAllocationProfile({ send }: Browser) {
  await send('HeapProfiler.startSampling', {
    samplingInterval: ALLOCATION_SAMPLE_BYTES,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  })
  return async () => {
    const tally: Tally = new Map()
    function visit(node: Protocol.HeapProfiler.SamplingHeapProfileNode, caller?: Protocol.Runtime.CallFrame) {
      add(tally, nameWithCaller(node.callFrame, caller), node.selfSize / 1024)
      for (const child of node.children) visit(child, node.callFrame)
    }
    visit((await send('HeapProfiler.stopSampling')).profile.head)
    return tally
  }
}

/** Records what all of the browser's threads do. The result stops that, and writes a file for Perfetto or DevTools. */
export async function startTrace({ toBrowser, events }: Browser) {
  const parts: unknown[][] = []
  const collect = ({ value }: Protocol.Tracing.DataCollectedEvent) => parts.push(value)
  events.on('Tracing.dataCollected', collect)
  await toBrowser('Tracing.start', { traceConfig: { includedCategories: TRACED } })
  return async (name: string) => {
    await Promise.all([once(events, 'Tracing.tracingComplete'), toBrowser('Tracing.end')])
    events.off('Tracing.dataCollected', collect)
    mkdirSync(RESULTS_FOLDER, { recursive: true })
    writeFileSync(join(RESULTS_FOLDER, `${name}.trace.json`), JSON.stringify({ traceEvents: parts.flat() }))
  }
}
