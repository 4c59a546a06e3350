import type { Component } from 'vue'
import { makePhotos } from './scenes'
import { startTrial, type Trial } from './trial'

export interface TrialWindow {
  trial: Trial
  fullAtMs: Promise<number | null>
  longestTaskMs: number
  /** Called by the runner, when the query says `wait`. */
  start(): void
}

/** The page that `npm run bench` opens. Each contestant is built into one of its own, as an app would be. */
export function runStandalone(component: Component): void {
  const query = new URLSearchParams(location.search)
  const photos = makePhotos(Number(query.get('count')))
  const options: object | undefined = JSON.parse(query.get('options') ?? 'null') ?? undefined
  const shared = window as unknown as TrialWindow
  shared.longestTaskMs = 0
  new PerformanceObserver((tasks) => {
    shared.longestTaskMs = Math.max(shared.longestTaskMs, ...tasks.getEntries().map((task) => task.duration))
  }).observe({ type: 'longtask' })

  shared.start = () => {
    const props = { photos, columnWidth: Number(query.get('columnWidth')), ...(options && { options }) }
    shared.trial = startTrial(document.querySelector('main')!, component, props)
    shared.fullAtMs = shared.trial.whenFull()
  }
  if (!query.has('wait')) shared.start()
}
