const svg = (body) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">${body}</svg>`)}`

export const ICON_COLOR = [255, 0, 255]
export const SQUARE_ICON = svg('<path fill="#f0f" d="M0 0h24v24H0z"/>')
export const STAR_ICON = svg('<path fill="#fff" d="M12 2l3 7h7l-6 5 2 8-6-5-6 5 2-8-6-5h7z"/>')

/** Gives the mounted grid an `itemBadges` that reads each item's `badges`. */
export function showBadges(page) {
  return page.evaluate(async () => {
    harness.props.itemBadges = (item) => item.badges
    await harness.handle.whenIdle()
  })
}

const KINDS = [
  [{ text: '0:07' }],
  [{ icon: STAR_ICON, corner: 'top-end' }],
  [
    { text: 'RAW', corner: 'top-start' },
    { icon: STAR_ICON, text: '12' },
  ],
  [{ text: 'A name too long for any of these tiles.jpg', corner: 'bottom-start' }, { text: '1:02:45' }],
  [],
  [
    { icon: STAR_ICON, corner: 'bottom-start' },
    { icon: SQUARE_ICON, corner: 'bottom-start' },
  ],
  [
    { text: '4K', corner: 'top-end' },
    { text: 'HDR', corner: 'top-end' },
  ],
]

export const withBadges = (items) => items.map((item, n) => ({ ...item, badges: KINDS[n % KINDS.length] }))
