import type { Frame, FrameLocator, Locator, Page, TestInfo } from '@playwright/test'
import { checkBaseline } from './baseline'
import { Deadline } from './deadline'
import {
  aimAtTile,
  awaitPaint,
  countOutermost,
  listPendingWork,
  readShownBox,
  readTile,
  readView,
  repaint,
  reveal,
} from './in-page'
import type {
  VibeCapture,
  VibeCaptureOptions,
  VibeTile,
  VibeTileOptions,
  VibeTolerance,
  VibeWaitOptions,
} from './types'

type Scope = Page | Frame | FrameLocator | Locator
type ClickOptions = Pick<NonNullable<Parameters<Locator['click']>[0]>, 'button' | 'modifiers'>

const ROOT = '.vibe[data-surface-mode]'
const PENDING_LISTED = 10

/** The one `VibeLayout` that is `scope` or inside it. Like a locator, it is looked up afresh on every use. */
export function locateVibe(scope: Scope, { timeoutMs = 10_000 }: { timeoutMs?: number } = {}): VibeLocator {
  if (typeof scope?.locator !== 'function')
    throw new TypeError('locateVibe needs a Playwright page, frame or locator.')
  return new VibeLocator(scope.locator(`:scope${ROOT}, ${ROOT}`), timeoutMs)
}

export class VibeLocator {
  /** The component's root element. */
  readonly root: Locator

  constructor(
    private readonly candidates: Locator,
    private readonly timeoutMs: number,
  ) {
    this.root = candidates.first()
  }

  /** Waits until nothing in view is loading or moving, and that frame is on screen. */
  async whenIdle(options: VibeWaitOptions = {}): Promise<void> {
    await this.settle(this.deadline(options), options.whileLoading)
  }

  /** Where a loaded item's tile is, on screen or not, in the coordinates of `page.mouse`. */
  async findTile(id: string, options: VibeTileOptions = {}): Promise<VibeTile | null> {
    await this.settle(this.deadline(options), true)
    const tile = await this.root.evaluate(readTile, [String(id), options.occurrence ?? 0] as const)
    if (typeof tile === 'string') return null
    const { x, y } = (await this.root.boundingBox())!
    return { ...tile, x: tile.x + x, y: tile.y + y }
  }

  /** Waits for the item, scrolls to its tile if need be, and moves the mouse onto it. */
  async hoverTile(id: string, options: VibeTileOptions = {}): Promise<void> {
    await this.root.hover(await this.aim('hover', id, options))
  }

  /** Waits for the item, scrolls to its tile if need be, and clicks it. */
  async clickTile(id: string, options: VibeTileOptions & ClickOptions = {}): Promise<void> {
    const { button, modifiers } = options
    await this.root.click({ button, modifiers, ...(await this.aim('click', id, options)) })
  }

  /** A screenshot, once idle, of as much of the component as the window shows. */
  async capture(options: VibeCaptureOptions = {}): Promise<VibeCapture> {
    const deadline = this.deadline(options)
    await this.find(deadline)
    await this.root.evaluate(reveal, await this.root.evaluate(readShownBox))
    let previous: VibeCapture | undefined
    return deadline.retry('The VibeLayout did not hold still', async () => {
      await this.settle(deadline, options.whileLoading)
      const before = previous
      const capture = await this.shoot(options.mask)
      previous = capture
      // Placeholders are drawn a few at a time, and nothing tells when the last is done.
      return !options.whileLoading || before?.png.equals(capture.png) ? capture : 'its pixels keep changing'
    })
  }

  /**
   * Captures, and throws unless the result matches the baseline of that name. A missing baseline is written, and
   * fails the test without stopping it, so that one run writes them all.
   */
  async expectBaseline(
    name: string,
    testInfo: TestInfo,
    options: VibeCaptureOptions & VibeTolerance = {},
  ): Promise<void> {
    if (typeof name !== 'string' || !name || typeof testInfo?.snapshotPath !== 'function')
      throw new TypeError("Call it as expectBaseline('a-name', test.info()).")
    const problem = await checkBaseline(await this.capture(options), name, testInfo, options)
    if (!problem) return
    const isStill = (await this.root.getAttribute('data-motionless')) !== null
    const message = problem.message + (isStill ? '' : '\nSet the `deterministic` prop, or pixels will vary.')
    if (!problem.isWritten) throw new Error(message)
    // Only here, since the rest also works under other test runners.
    const { expect } = await import('@playwright/test')
    expect.soft('no baseline', message).toBe('a baseline')
  }

  private deadline({ timeoutMs = this.timeoutMs }: { timeoutMs?: number }): Deadline {
    return new Deadline(timeoutMs)
  }

  private find(deadline: Deadline): Promise<unknown> {
    return deadline.retry('No VibeLayout appeared', async () => {
      const count = await this.candidates.evaluateAll(countOutermost)
      if (count > 1) {
        throw new Error(
          `There are ${count} VibeLayouts here. Give locateVibe a locator of one of them, or of an ` +
            "element around it, such as page.getByTestId('photos').",
        )
      }
      return count || `there is none in the given part of ${this.root.page().url()}`
    })
  }

  private settle(deadline: Deadline, whileLoading = false): Promise<unknown> {
    const { root } = this
    return deadline.retry('The VibeLayout was not idle', async () => {
      await this.find(deadline)
      const options = { timeout: deadline.stepMs }
      const isPainted = await deadline.allows(root.evaluate(awaitPaint, whileLoading, options))
      const work = await root.evaluate(listPendingWork, whileLoading, options)
      if (work.length === 0) return isPainted || 'the page drew no frame. Is its clock paused?'
      const lines = work.slice(0, PENDING_LISTED)
      if (work.length > lines.length) lines.push(`and ${work.length - lines.length} more`)
      return ['still pending', ...lines].join('\n  - ')
    })
  }

  private async aim(action: string, id: string, options: VibeTileOptions) {
    const deadline = this.deadline(options)
    await this.settle(deadline, true)
    await this.root.evaluate(reveal, await this.root.evaluate(readShownBox))
    const position = await deadline.retry(`Could not ${action} the tile "${id}"`, async () => {
      const tile = await this.root.evaluate(readTile, [String(id), options.occurrence ?? 0] as const)
      return typeof tile === 'string' ? tile : this.root.evaluate(aimAtTile, tile.index)
    })
    return { position, timeout: deadline.stepMs }
  }

  private async shoot(mask?: Locator[]): Promise<VibeCapture> {
    await this.root.evaluate(repaint)
    const view = await this.root.evaluate(readView, await this.root.evaluate(readShownBox))
    const box = (await this.root.boundingBox())!
    // Whole CSS pixels inside the component, so that none of the page around it gets in.
    const x = Math.ceil(box.x + view.x)
    const y = Math.ceil(box.y + view.y)
    const width = Math.floor(box.x + view.x + view.width) - x
    const height = Math.floor(box.y + view.y + view.height) - y
    if (width <= 0 || height <= 0) throw new Error('The VibeLayout is outside the window.')

    const png = await this.root
      .page()
      .screenshot({ clip: { x, y, width, height }, mask, animations: 'disabled' })
    const tiles = view.tiles.map((tile) => {
      const device = (px: number) => Math.round(px * view.pixelRatio)
      const left = box.x + tile.x - x
      const top = box.y + tile.y - y
      const size = {
        width: device(left + tile.width) - device(left),
        height: device(top + tile.height) - device(top),
      }
      return { ...tile, x: device(left), y: device(top), ...size }
    })
    return { png, tiles }
  }
}
