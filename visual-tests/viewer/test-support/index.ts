import { readdirSync, readFileSync } from 'node:fs'
import type { Page } from '@playwright/test'
import { CLIPS, expect, test as baseTest, type VibeDriver } from '../../test-support'

export * from '../../test-support'

export const PHONE = { viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true }
export const PHONE_CENTRE = { x: 195, y: 390 }

export const videoItem = (id = 'video') => ({
  id,
  type: 'video',
  ...CLIPS.video,
  url: `${CLIPS.video.url}?${id}`,
})
export const audioItem = (id = 'audio') => ({ id, type: 'audio', url: `${CLIPS.audio.url}?${id}` })

/** Serves the files of `../clips` under `/viewer-clips/`. */
export function serveClips(server) {
  const folder = new URL('../clips/', import.meta.url)
  for (const name of readdirSync(folder))
    server.put(`/viewer-clips/${name}`, readFileSync(new URL(name, folder)))
}

class ViewerDriver {
  readonly page: Page
  readonly vibe: VibeDriver

  constructor(page: Page, vibe: VibeDriver) {
    this.page = page
    this.vibe = vibe
  }

  get root() {
    return this.page.getByLabel('Media viewer')
  }

  get slide() {
    return this.page.locator('.vibe-slide[data-active=true]')
  }

  get media() {
    return this.slide.locator('video, audio')
  }

  button(name: string) {
    return this.root.getByRole('button', { name, exact: true })
  }

  /** Mounts with the viewer open. The grid beneath is no concern of most tests, so it takes the cheap painter. */
  mount(options: Parameters<VibeDriver['mount']>[0] = {}) {
    return this.vibe.mount({
      ...options,
      props: { surfaceMode: 'fullscreen', renderer: 'dom', ...options.props },
    })
  }

  async open(options: Parameters<VibeDriver['mount']>[0]) {
    await this.mount(options)
    await this.vibe.idle()
  }

  /** Waits for the motion to end, so that a step too many would show. */
  async expectItem(id: string | number) {
    const itemId = typeof id === 'number' ? `item-${id}` : id
    await expect(this.slide).toHaveAttribute('data-item-id', itemId)
    await this.vibe.idle()
    await expect(this.slide).toHaveAttribute('data-item-id', itemId)
  }

  /** The active picture's client rectangle, in whole pixels. */
  frame() {
    return this.slide.locator('.vibe-frame').evaluate((frame) => {
      const { x, y, width, height } = frame.getBoundingClientRect()
      return Object.fromEntries(
        Object.entries({ x, y, width, height }).map(([key, px]) => [key, Math.round(px) + 0]),
      )
    })
  }

  async restingFrame() {
    await this.vibe.idle()
    return this.frame()
  }

  /** The colour at the centre of the active picture, which a spinner may cover, and so a little beside it. */
  async color() {
    const { x, y, width, height } = await this.frame()
    return this.vibe.colorAt(x + width / 2 - 35, y + height / 2)
  }

  async drag(from: { x: number; y: number }, to: { x: number; y: number }, { release = true } = {}) {
    await this.page.mouse.move(from.x, from.y)
    await this.page.mouse.down()
    await this.page.mouse.move(to.x, to.y, { steps: 3 })
    if (release) await this.page.mouse.up()
  }

  playback() {
    return this.media.evaluate(({ paused, muted, volume, currentTime }: HTMLMediaElement) => ({
      paused,
      muted,
      volume,
      currentTime,
    }))
  }

  async expectPlaying() {
    const { currentTime } = await this.playback()
    await expect.poll(async () => (await this.playback()).currentTime).not.toBe(currentTime)
  }

  /** The viewer's entries in the batches of an asset event. */
  async assetEvents(name: 'asset-loads' | 'asset-errors') {
    return (await this.vibe.events(name)).flat().filter((event) => event.surface === 'fullscreen')
  }

  /** Wheel events 16 ms apart by their time stamps, however busy the machine is. */
  async wheel(deltas: { x?: number; y?: number }[]) {
    const session = await this.page.context().newCDPSession(this.page)
    const startMs = Date.now()
    for (const [index, { x = 0, y = 0 }] of deltas.entries()) {
      const timestamp = (startMs + index * 16) / 1000
      await session.send('Input.dispatchMouseEvent', {
        type: 'mouseWheel',
        x: 300,
        y: 300,
        deltaX: x,
        deltaY: y,
        timestamp,
      })
    }
  }
}

export const test = baseTest.extend<{ viewer: ViewerDriver }>({
  viewer: ({ page, vibe }, use) => use(new ViewerDriver(page, vibe)),
})
