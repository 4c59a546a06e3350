import { TOO_MANY_ITEMS, type Batch } from '../../entries'
import { MAX_ITEM_COUNT, type FeedChange } from '../../feed-view'
import { readSnapshot } from '../../snapshot'
import type { FeedStatus } from '../../status'
import { warn } from '../../warn'
import type { FeedSource, SourceScope, ViewPosition } from '../source'
import { bookmarkAt, indexOfBookmark, readStoredTimeline, type StoredTimeline } from './bookmark'
import type { Outline } from './outline'
import type { Section } from './section'
import { SectionList } from './section-list'
import { SectionRequests } from './section-requests'

/** Longer than the gap between two moves of a drag, and short enough to pass for no wait once it stops. */
const HOLD_MS = 120
/** Someone on one of a section's last few placeholders came from below, and means its last items. */
const LAST_FEW = 3

/** A timeline: all sections are known by their counts, and those near the user are requested. */
export class SectionSource implements FeedSource {
  readonly #scope: SourceScope
  readonly #requests: SectionRequests
  #outline: Outline | null = null
  /** The sections near the user, nearest first; null until a surface has said which. */
  #near: Section[] | null = null
  /** Wanted whether or not they are near. */
  #demanded: Section[] = []
  /** Tells whoever demanded sections that `cancel()` or `reload()` has called them off. */
  #onCalledOff = () => {}
  /** Calls off the timer that ends a hold; null when there is no hold. */
  #cancelHold: (() => void) | null = null
  #isLocked = false
  /** From `cancel()` until the user moves to other sections. */
  #isPaused = false
  #isClosed = false
  #onSettled: (() => void)[] = []
  /** The place that `initialState` holds. */
  readonly #stored: StoredTimeline | null = null
  /** Sections that still show what they had before `reset`, for as long as their replies are awaited. */
  #outdated: Section[] = []
  readonly list: SectionList
  /** Runs after a section has failed, or has ceased to be a failure. */
  onFailuresChange = () => {}

  constructor(scope: SourceScope) {
    this.#scope = scope
    this.list = new SectionList(scope)
    this.#requests = new SectionRequests(scope, (section, answer) => this.#receive(section, answer))
    const timeline = readSnapshot(scope)?.timeline
    if (timeline === undefined) return
    this.#stored = readStoredTimeline(timeline)
    if (!this.#stored)
      warn('initialState.timeline is damaged, and is ignored. Pass what getSnapshot() gave, unchanged.')
  }

  status(): Partial<FeedStatus> {
    const { activeIndex, isViewing } = this.#scope
    const active = this.list.sectionAt(activeIndex())
    const isStarting = !this.#outline || (!this.#near && this.list.length > 0)
    const loadingPhase = this.list.loadedCount ? 'loading' : 'initializing'
    return {
      phase: isStarting || this.#isLoading ? loadingPhase : 'idle',
      // The grid shows a failure in its section, and goes on working. The viewer has nothing else to show.
      errorMessage: isViewing() && active && !active.isLoaded ? active.errorMessage : null,
      pageLoadingLocked: this.#isLocked,
    }
  }

  snapshot(position?: ViewPosition): { timeline: StoredTimeline } {
    const top = position && bookmarkAt(this.list, position.index)
    const active = bookmarkAt(this.list, this.#scope.activeIndex())
    return { timeline: { active, top: top ? { ...top, offsetPx: position.offsetPx } : null } }
  }

  savedPlace() {
    const { active, top } = this.#stored ?? {}
    const index = top ? indexOfBookmark(this.list, top) : -1
    return {
      activeIndex: active ? indexOfBookmark(this.list, active) : -1,
      position: top && index >= 0 ? { index, offsetPx: top.offsetPx } : null,
    }
  }

  indexOfSection(key: string): number {
    return indexOfBookmark(this.list, { key, offset: 0 })
  }

  /** Follows the `sections` prop. Without one, the timeline is empty and loading. */
  setOutline(outline: Outline | null): void {
    if (outline?.complaint && outline.complaint !== this.#outline?.complaint) warn(outline.complaint)
    this.#outline = outline
    if (!this.list.length) this.#near = null
    this.#update(this.list.setOutline(outline?.sections ?? []))
  }

  /** Says which sections are near the user, nearest first. Requests for others are cancelled. Cheap to repeat. */
  setNear(sections: Section[]): void {
    const before = this.#near
    this.#near = sections
    if (before?.length === sections.length && sections.every((section, at) => section === before[at])) return
    this.#isPaused = false
    this.#update()
  }

  /** The user is rushing past: nothing new is requested until this has not been called for a moment. */
  hold(): void {
    this.#cancelHold?.()
    this.#cancelHold = this.#scope.clock.after(HOLD_MS, () => this.endHold())
  }

  /** The user has stopped here. */
  endHold(): void {
    this.#cancelHold?.()
    this.#cancelHold = null
    this.#update()
  }

  /** Loads these sections too, a few at a time, in place of those of the last call. One that fails waits for `retry`. */
  demand(keys: readonly string[], onCalledOff: () => void): void {
    this.#demanded = keys.flatMap((key) => this.list.sectionNamed(key) ?? [])
    this.#onCalledOff = onCalledOff
    if (keys.length) this.#isPaused = false
    this.#update()
  }

  start(): Promise<void> {
    return this.#settled()
  }

  /** Forgets the failure of one section, or of all. Those near the user are requested again at once. */
  retry(only?: Section): Promise<void> {
    for (const section of only ? [only] : this.list.sections) section.errorMessage = null
    this.#isPaused = false
    this.#update()
    this.onFailuresChange()
    return this.#settled()
  }

  cancel(): void {
    this.#isPaused = true
    this.#demanded = []
    this.#onCalledOff()
    this.#requests.keepOnly([])
    this.#update()
  }

  setLocked(isLocked: boolean): void {
    this.#isLocked = isLocked
    this.#update()
  }

  /** Sections near the user keep their tiles until the new replies come; the others are unloaded. */
  reset(): void {
    this.#outdated = this.list.sections.filter(({ isLoaded }) => isLoaded)
    this.#demanded = []
    this.#onCalledOff()
    this.#requests.keepOnly([])
    for (const section of this.list.sections) {
      section.isDue = true
      section.errorMessage = null
    }
    this.#isPaused = false
    this.#update()
    this.onFailuresChange()
  }

  close(): void {
    this.#isClosed = true
    this.#cancelHold?.()
    this.cancel()
  }

  /** The sections that are to be requested, or are under way. */
  get #due(): Section[] {
    if (this.#isLocked || this.#isPaused || this.#isClosed) return []
    return this.#listed.filter((section) => section.isDue && section.errorMessage === null)
  }

  /** The sections that are near the user or demanded, and still in the outline. */
  get #listed(): Section[] {
    return this.#current([...(this.#near ?? []), ...this.#demanded])
  }

  /** A section that is unloaded is replaced by a new one under its key. */
  #current(sections: Section[]): Section[] {
    return sections.flatMap(({ key }) => this.list.sectionNamed(key) ?? [])
  }

  get #isLoading(): boolean {
    return this.#requests.isBusy || this.#due.length > 0
  }

  #settled(): Promise<void> {
    return this.#isLoading ? new Promise((resolve) => this.#onSettled.push(resolve)) : Promise.resolve()
  }

  #receive(section: Section, answer: Batch | string): void {
    const { list } = this
    if (typeof answer === 'string') return this.#fail(section, answer)
    if (list.length - section.length + answer.items.length > MAX_ITEM_COUNT)
      return this.#fail(section, TOO_MANY_ITEMS)
    const offset = this.#scope.activeIndex() - section.start
    const countAfter = section.length - 1 - offset
    const fromEnd = countAfter >= 0 && countAfter < Math.min(offset, LAST_FEW)
    this.#update(list.noteChange(section, section.receive(answer, fromEnd)))
  }

  #fail(section: Section, message: string): void {
    section.errorMessage = message
    this.#update()
    this.onFailuresChange()
  }

  /** What was loaded before `reset` must not outlast a request that has failed, or is no longer made. */
  #unloadOutdated(): void {
    if (this.#outdated.length === 0) return
    const due = this.#due
    const outdated = this.#outdated.filter((section) => section.isDue && section.isLoaded)
    const dropped = new Set(outdated.filter((section) => !due.includes(section)))
    this.#outdated = outdated.filter((section) => !dropped.has(section))
    if (dropped.size === 0) return
    const change = this.list.setOutline(this.#outline?.sections ?? [], (section) => !dropped.has(section))
    for (const { key, errorMessage } of dropped) this.list.sectionNamed(key)!.errorMessage = errorMessage
    this.#scope.publish(change)
  }

  #update(change?: FeedChange | null): void {
    // First, so that an app's callback never meets a list that the feed's subscribers have yet to hear of.
    this.#scope.publish(change)
    this.#unloadOutdated()
    const wasLoading = this.#isLoading
    this.#requests.keepOnly(this.#listed)
    const due = this.#due
    const near = this.#current(this.#near ?? [])
    const demanded = new Set(this.#current(this.#demanded))
    if (!this.#cancelHold) this.#requests.start(due.filter((section) => near.includes(section)))
    this.#requests.startInBackground(due.filter((section) => demanded.has(section)))
    if (this.#isLoading) return
    if (wasLoading) this.#scope.publish()
    for (const resolve of this.#onSettled.splice(0)) resolve()
  }
}
