import type { VibeRect } from '../types'
import type { Corner } from './read-badges'

/** A badge's height, in font sizes. */
const HEIGHT_EM = 5 / 3
/** On a small tile a badge shrinks to this share of the shorter side, so that two rows fit. */
const MOST_SHARE = 0.45
const LEAST_HEIGHT_PX = 5
const INSET_SHARE = 0.06
const MOST_INSET_PX = 8
/** Shares of a badge's height. */
const ICON_SHARE = 0.7
const PADDING_SHARE = 0.3
const GAP_SHARE = 0.15

export interface Wanted<Icon> {
  text: string
  icon: Icon | null
  corner: Corner
}

/** In CSS px from the tile's top left corner; its parts from its own. */
export interface Placed<Icon> extends VibeRect {
  text: string
  textMiddlePx: number
  icon: Icon | null
  iconRect: VibeRect
}

export interface Room {
  width: number
  height: number
  radiusPx: number
  rtl: boolean
  /** What the tile's own marks take: from the start of each row, and from the bottom edge. */
  takenPx: { topStart: number; bottomStart: number; bottom: number }
}

export interface Lettering {
  readonly fontPx: number
  widthOf(text: string): number
  /** '' when too little of it would be left. */
  shorten(text: string, mostPx: number): string
}

/** 0 on a tile that is too small for any. */
export function badgeHeightFor(width: number, height: number, fontPx: number): number {
  const heightPx = Math.min(Math.round(fontPx * HEIGHT_EM), Math.floor(Math.min(width, height) * MOST_SHARE))
  return heightPx < LEAST_HEIGHT_PX ? 0 : heightPx
}

/** Puts badges in a row along the top and one along the bottom. Short of room, text goes first and icons last. */
export function arrange<Icon>(badges: Wanted<Icon>[], room: Room, lettering: Lettering): Placed<Icon>[] {
  const height = badgeHeightFor(room.width, room.height, lettering.fontPx)
  if (height === 0) return []
  const hasText = height === Math.round(lettering.fontPx * HEIGHT_EM)
  const shorterPx = Math.min(room.width, room.height)
  // A round corner cuts about 0.3 radii off the diagonal.
  const wantedInsetPx = Math.max(Math.min(MOST_INSET_PX, shorterPx * INSET_SHARE), 0.3 * room.radiusPx)
  const insetPx = Math.floor(Math.min(wantedInsetPx, shorterPx / 2 - height))
  const gapPx = Math.round(height * GAP_SHARE)
  const { topStart, bottomStart, bottom } = room.takenPx
  const rows = [
    { edge: 'top', y: insetPx, startPx: topStart },
    { edge: 'bottom', y: room.height - bottom - insetPx - height, startPx: bottomStart },
  ]

  return rows.flatMap(({ edge, y, startPx }, row) => {
    if (row > 0 && y < insetPx + height) return []
    const inRow = badges.filter(({ corner }) => corner.startsWith(edge))
    let fromPx = startPx > 0 ? startPx + gapPx : insetPx
    let toPx = room.width - insetPx
    const shown = inRow.map((badge) => (hasText ? badge : { ...badge, text: '' }))
    return fit(shown, toPx - fromPx, height, lettering).map((badge) => {
      const width = widthOf(badge, height, lettering)
      const isAtStart = badge.corner.endsWith('start')
      const offsetPx = isAtStart ? fromPx : toPx - width
      if (isAtStart) fromPx += width + gapPx
      else toPx -= width + gapPx
      const x = room.rtl ? room.width - offsetPx - width : offsetPx
      return withParts(badge, { x, y, width, height }, room.rtl)
    })
  })
}

/** What a badge with text takes beside that. */
function trimmingsPx(hasIcon: boolean, height: number): number {
  const paddingPx = Math.round(height * PADDING_SHARE)
  return paddingPx + (hasIcon ? height : paddingPx)
}

function widthOf({ text, icon }: Wanted<unknown>, height: number, lettering: Lettering): number {
  return text ? lettering.widthOf(text) + trimmingsPx(icon !== null, height) : height
}

function fit<Icon>(badges: Wanted<Icon>[], roomPx: number, height: number, lettering: Lettering) {
  const gapPx = Math.round(height * GAP_SHARE)
  // Each takes at least a square, so more than this cannot show.
  const mostCount = Math.max(0, Math.floor((roomPx + gapPx) / (height + gapPx)))
  const withIcons = badges.filter(({ icon }) => icon !== null).slice(0, mostCount)
  const fitted = new Map(withIcons.map((badge) => [badge, { ...badge, text: '' }]))
  let sparePx = roomPx + gapPx - withIcons.length * (height + gapPx)

  // The shortest first, so that a long title does not push out a duration.
  const withText = badges.filter((badge) => badge.text && (badge.icon === null || fitted.has(badge)))
  for (const badge of withText.sort((a, b) => lettering.widthOf(a.text) - lettering.widthOf(b.text))) {
    const hasIcon = badge.icon !== null
    const extraPx = trimmingsPx(hasIcon, height) + (hasIcon ? -height : gapPx)
    const text = lettering.shorten(badge.text, sparePx - extraPx)
    if (!text) continue
    fitted.set(badge, { ...badge, text })
    sparePx -= extraPx + lettering.widthOf(text)
  }
  return badges.flatMap((badge) => fitted.get(badge) ?? [])
}

function withParts<Icon>({ text, icon }: Wanted<Icon>, rect: VibeRect, rtl: boolean): Placed<Icon> {
  const { width, height } = rect
  const marginPx = Math.floor((height * (1 - ICON_SHARE)) / 2)
  const sidePx = height - 2 * marginPx
  const iconRect = {
    x: rtl ? width - marginPx - sidePx : marginPx,
    y: marginPx,
    width: sidePx,
    height: sidePx,
  }
  const shiftPx = icon === null ? 0 : (height - Math.round(height * PADDING_SHARE)) / 2
  return { ...rect, text, textMiddlePx: width / 2 + (rtl ? -shiftPx : shiftPx), icon, iconRect }
}
