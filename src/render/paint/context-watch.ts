const RESTORE_MS = 1500

export interface ContextListener {
  onLost(): void
  onRestored(): void
  /** It was lost, and has not come back. */
  onGone(): void
}

/** Tells of a canvas's context being lost, whether WebGL or 2D, until `signal` ends that. */
export function watchContext(
  canvas: HTMLCanvasElement,
  owner: Document,
  listener: ContextListener,
  signal: AbortSignal,
) {
  let timer: ReturnType<typeof setTimeout>
  signal.addEventListener('abort', () => clearTimeout(timer))

  // Phones take contexts from hidden pages and give them back on return, so only time in view counts.
  function awaitRestore() {
    const wasHidden = owner.hidden
    timer = setTimeout(() => (wasHidden || owner.hidden ? awaitRestore() : listener.onGone()), RESTORE_MS)
  }

  function onLost() {
    canvas.remove()
    listener.onLost()
    awaitRestore()
  }

  for (const prefix of ['webgl', '']) {
    canvas.addEventListener(`${prefix}contextlost`, onLost, { signal })
    const onRestored = () => setTimeout(() => signal.aborted || listener.onRestored())
    canvas.addEventListener(`${prefix}contextrestored`, onRestored, { signal })
  }
}
