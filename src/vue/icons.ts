// The build drops the component that each of these files also makes, unless other code imports it from Lucide.
import { __iconData as check } from '@lucide/vue/dist/esm/icons/check.mjs'
import { __iconData as music } from '@lucide/vue/dist/esm/icons/eighth-notes.mjs'
import { __iconData as file } from '@lucide/vue/dist/esm/icons/file.mjs'
import { __iconData as film } from '@lucide/vue/dist/esm/icons/film.mjs'
import { __iconData as imageOff } from '@lucide/vue/dist/esm/icons/image-off.mjs'
import { __iconData as image } from '@lucide/vue/dist/esm/icons/image.mjs'
import { __iconData as play } from '@lucide/vue/dist/esm/icons/play.mjs'
import { __iconData as rotateCw } from '@lucide/vue/dist/esm/icons/rotate-cw.mjs'
import { h, type FunctionalComponent } from 'vue'

interface IconProps {
  size?: number | string
  strokeWidth?: number | string
  color?: string
}

/** Lucide's drawings without its components, which weigh 2 kB. Other attributes fall through to the `<svg>`. */
function iconOf({ name, node }: typeof check) {
  const Icon: FunctionalComponent<IconProps> = ({ size = 24, strokeWidth = 2, color = 'currentColor' }) =>
    h(
      'svg',
      {
        class: `lucide lucide-${name}`,
        viewBox: '0 0 24 24',
        width: size,
        height: size,
        fill: 'none',
        stroke: color,
        'stroke-width': strokeWidth,
        'stroke-linecap': 'round',
        'stroke-linejoin': 'round',
        'aria-hidden': true,
      },
      node.map(([tag, attributes]) => h(tag, attributes)),
    )
  Icon.props = ['size', 'strokeWidth', 'color']
  return Icon
}

export const Check = iconOf(check)
export const File = iconOf(file)
export const Film = iconOf(film)
export const Image = iconOf(image)
export const ImageOff = iconOf(imageOff)
export const Music = iconOf(music)
export const Play = iconOf(play)
export const RotateCw = iconOf(rotateCw)
