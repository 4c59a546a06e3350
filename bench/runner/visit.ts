import type { PageCommands, PageQuery } from '../page/standalone'
import type { Browser } from './browser'
import { EMPTY_PAGE } from './pages'
import { cpuMsOf, MAIN_THREAD, threadTimesBetween, threadTimesOf } from './processes'
import { printTally, startAllocationProfile, startCpuProfile, startTrace } from './profiles'
import type { Figures } from './results'
import type { Server } from './server'

export interface VisitOptions {
  threads: boolean
  profile: boolean
  allocations: boolean
  requests: boolean
  trace: boolean
  /** Of the long scroll. */
  seconds: number
}

const WHEN_READY = `window.commands ?? new Promise((resolve) => addEventListener('commands', resolve))`

/** One contestant's page in one browser, ready to be opened, with what a measurement needs. */
export async function prepareVisit(
  browser: Browser,
  server: Server,
  page: { name: string; path: string; query: PageQuery },
  options: VisitOptions,
) {
  await browser.goTo(server.pageOrigin + EMPTY_PAGE)
  await browser.settle()
  const emptyMb = await browser.pssMb()

  function call<Name extends keyof PageCommands>(name: Name, ...args: Parameters<PageCommands[Name]>) {
    const result = browser.evaluate(`commands.${name}(...${JSON.stringify(args)})`)
    return result as Promise<Awaited<ReturnType<PageCommands[Name]>>>
  }

  /** Gives the time at which the navigation began, on the server's clock. */
  async function open(): Promise<number> {
    const startMs = performance.now()
    const search = new URLSearchParams({ setup: JSON.stringify(page.query) })
    await browser.goTo(`${server.pageOrigin}${page.path}?${search}`)
    await browser.evaluate(WHEN_READY)
    return startMs
  }

  /** Adds the CPU time of `action` to its figures, and prints the profiles that were asked for. */
  async function metered(action: () => Promise<Figures>): Promise<Figures> {
    const stopCpuProfile = options.profile ? await startCpuProfile(browser) : undefined
    const stopAllocationProfile = options.allocations ? await startAllocationProfile(browser) : undefined
    const stopTrace = options.trace ? await startTrace(browser) : undefined
    const before = await browser.processes()
    const threadsBefore = threadTimesOf(before)
    const cpuBeforeMs = cpuMsOf(before)
    const figures = await action()
    const after = await browser.processes()
    const cpuMs = cpuMsOf(after) - cpuBeforeMs
    const threads = threadTimesBetween(threadsBefore, threadTimesOf(after))

    await stopTrace?.(page.name)
    if (options.threads) printTally('CPU by process and thread, ms', threads)
    if (stopAllocationProfile) printTally('Allocated on the main thread, kB', await stopAllocationProfile())
    if (stopCpuProfile) {
      const { own, withCallees } = await stopCpuProfile()
      printTally('Main thread, ms in each function itself, waits for the core included', own)
      printTally('Main thread, ms with callees', withCallees)
    }
    return { ...figures, cpuMs, mainThreadMs: threads.get(MAIN_THREAD) ?? null }
  }

  return {
    browser,
    server,
    options,
    call,
    open,
    metered,
    /** Of all processes, above an empty page. */
    memoryMb: async () => (await browser.pssMb()) - emptyMb,

    async throwPageErrors() {
      const [first] = (await browser.evaluate('errors')) as string[]
      if (first) throw new Error(`In the page: ${first}`)
    },
  }
}

export type Visit = Awaited<ReturnType<typeof prepareVisit>>
