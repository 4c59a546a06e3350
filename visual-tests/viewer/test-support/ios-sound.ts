/**
 * Runs in the page, and makes Chromium treat sound as iOS does. An element may be heard only once it has been
 * played, loaded or unmuted during a tap, and `volume` springs back to 1.
 */
export function imposeSoundRulesOfIos() {
  const { prototype } = HTMLMediaElement
  const unlocked = new WeakSet()
  let isTapping = false
  addEventListener(
    'click',
    () => {
      isTapping = true
      setTimeout(() => {
        isTapping = false
      })
    },
    true,
  )

  function mayBeHeard(element) {
    if (isTapping) unlocked.add(element)
    return unlocked.has(element)
  }

  const { play, load } = prototype
  prototype.play = function () {
    if (mayBeHeard(this) || this.muted) return play.call(this)
    return Promise.reject(new DOMException('No tap has allowed this element sound', 'NotAllowedError'))
  }
  prototype.load = function () {
    mayBeHeard(this)
    load.call(this)
  }

  const muted = Object.getOwnPropertyDescriptor(prototype, 'muted')
  Object.defineProperty(prototype, 'muted', {
    get: muted.get,
    set(value) {
      if (!value && !mayBeHeard(this)) this.pause()
      muted.set.call(this, value)
    },
  })

  const volume = Object.getOwnPropertyDescriptor(prototype, 'volume')
  Object.defineProperty(prototype, 'volume', {
    get: volume.get,
    set(value) {
      volume.set.call(this, value)
      setTimeout(() => volume.set.call(this, 1))
    },
  })
}
