import type { CDPSession } from '@playwright/test'
import { setTimeout as sleep } from 'node:timers/promises'

export interface Point {
  x: number
  y: number
}

export interface GestureOptions {
  durationMs?: number
  steps?: number
  /** False leaves the fingers down; finish with `end()` or `cancel()`. */
  release?: boolean
}

/**
 * Real touches, through the DevTools protocol. Events are stamped with the time that the gesture
 * intends, so velocities read from `event.timeStamp` hold on a busy machine.
 */
export class Touch {
  private readonly session: CDPSession
  private clockMs = 0

  constructor(session: CDPSession) {
    this.session = session
  }

  async start(...fingers: Point[]) {
    this.clockMs = Math.max(this.clockMs, Date.now())
    await this.send('touchStart', fingers, 0)
  }

  move(fingers: Point[], afterMs = 16) {
    return this.send('touchMove', fingers, afterMs)
  }

  end(afterMs = 8) {
    return this.send('touchEnd', [], afterMs)
  }

  cancel() {
    return this.send('touchCancel', [], 8)
  }

  async tap(point: Point) {
    // Sent together: a slow reply to the first would make it a long press.
    await Promise.all([this.start(point), this.end(30)])
  }

  async doubleTap(point: Point) {
    await Promise.all([this.start(point), this.end(30), this.send('touchStart', [point], 80), this.end(30)])
  }

  /** Synthesized, because dispatched touches end in a click however long they are held. */
  async longPress({ x, y }: Point, durationMs = 1300) {
    await this.session.send('Input.synthesizeTapGesture', {
      x,
      y,
      duration: durationMs,
      gestureSourceType: 'touch',
    })
  }

  swipe(from: Point, to: Point, options?: GestureOptions) {
    return this.drag((share) => [{ x: mix(from.x, to.x, share), y: mix(from.y, to.y, share) }], options)
  }

  /** Two fingers side by side, going from one distance apart to another. */
  pinch(center: Point, fromPx: number, toPx: number, options?: GestureOptions) {
    const fingersAt = (share: number) =>
      [-0.5, 0.5].map((side) => ({ x: center.x + side * mix(fromPx, toPx, share), y: center.y }))
    return this.drag(fingersAt, options)
  }

  private async drag(fingersAt: (share: number) => Point[], options: GestureOptions = {}) {
    const { durationMs = 160, steps = 10, release = true } = options
    await this.start(...fingersAt(0))
    for (let step = 1; step <= steps; step++) {
      await sleep(Math.max(0, this.clockMs + durationMs / steps - Date.now()))
      await this.move(fingersAt(step / steps), durationMs / steps)
    }
    if (release) await this.end()
  }

  private async send(type: `touch${'Start' | 'Move' | 'End' | 'Cancel'}`, fingers: Point[], afterMs: number) {
    this.clockMs += afterMs
    await this.session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: fingers.map(({ x, y }, id) => ({ x, y, id })),
      timestamp: this.clockMs / 1000,
    })
  }
}

function mix(from: number, to: number, share: number) {
  return from + (to - from) * share
}
