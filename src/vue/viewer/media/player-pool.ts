export type PlayerTag = 'video' | 'audio'

/** The active slide's, and one on each side. */
const PLAYERS_AT_ONCE = 3

const pools = new WeakMap<HTMLElement, PlayerPool>()

/**
 * The `<video>` and `<audio>` elements of one component. iOS allows sound to an element that was told to play
 * during a tap, for as long as that element lives, and a swipe is no tap. So slides borrow the same few.
 */
export class PlayerPool {
  readonly #document: Document
  readonly #players: HTMLMediaElement[] = []
  readonly #unlocked = new WeakSet<HTMLMediaElement>()

  constructor(ownDocument: Document) {
    this.#document = ownDocument
  }

  /** The pool of the component with this root element. It outlasts the open viewer. */
  static of(root: HTMLElement): PlayerPool {
    if (!pools.has(root)) pools.set(root, new PlayerPool(root.ownerDocument))
    return pools.get(root)!
  }

  /** Puts a player into `host`. Removing it from there gives it back. */
  lend(tag: PlayerTag, host: HTMLElement): HTMLMediaElement {
    const player = this.#withTag(tag).find(({ parentNode }) => !parentNode) ?? this.#add(tag)
    host.append(player)
    return player
  }

  /** Call it during a tap. Nothing that was still starts, and nothing that plays stops. */
  unlock(): void {
    for (const tag of ['video', 'audio'] as const) {
      while (this.#withTag(tag).length < PLAYERS_AT_ONCE) this.#add(tag)
    }
    for (const player of this.#players) {
      // One that has ended would start over, so it waits for another tap.
      if (!this.#unlocked.has(player) && !player.ended) void this.#tryToPlay(player)
    }
  }

  async #tryToPlay(player: HTMLMediaElement): Promise<void> {
    const { paused, muted } = player
    // A neighbour with sound would interrupt the active slide. One with no source asks for sound in earnest.
    if (paused) player.muted = player.hasAttribute('src')
    const playing = player.play()
    if (paused) player.pause()
    player.muted = muted
    if (!(await isRefused(playing))) this.#unlocked.add(player)
  }

  #withTag(tag: PlayerTag): HTMLMediaElement[] {
    return this.#players.filter(({ localName }) => localName === tag)
  }

  #add(tag: PlayerTag): HTMLMediaElement {
    const player = this.#document.createElement(tag)
    player.setAttribute('playsinline', '')
    this.#players.push(player)
    return player
  }
}

/** Other rejections of `play()` mean an interruption, or a fault that the element's `error` event reports. */
export function isRefused(playing: Promise<void> | undefined): Promise<boolean> {
  return Promise.resolve(playing).then(
    () => false,
    (cause: Error) => cause.name === 'NotAllowedError',
  )
}
