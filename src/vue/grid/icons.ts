import * as lucide from '@lucide/icons'
import { h, type FunctionalComponent } from 'vue'

interface IconProps {
  size?: number | string
  strokeWidth?: number | string
  color?: string
}

/** Lucide's drawings without its components, which weigh 2 kB. Other attributes fall through to the `<svg>`. */
function iconOf({ name, node }: lucide.LucideIconData) {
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

export const Check = iconOf(lucide.Check)
export const File = iconOf(lucide.File)
export const Film = iconOf(lucide.Film)
export const Image = iconOf(lucide.Image)
export const ImageOff = iconOf(lucide.ImageOff)
export const Music = iconOf(lucide.Music)
export const Play = iconOf(lucide.Play)
export const RotateCw = iconOf(lucide.RotateCw)
