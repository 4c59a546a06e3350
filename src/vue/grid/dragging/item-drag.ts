import { itemId } from '../../../feed/item'
import { idAt } from '../../../feed/selection/choice'
import type { VibeViewerItem } from '../../../feed/types'
import type { GridEngine } from '../../../render/grid-engine'
import type { VibeContext } from '../../context'
import type { GridSelection } from '../selection/use-selection'
import { createDragPicture } from './drag-picture'
import { HeldTile } from './held-tile'

/**
 * The browser's own drag and drop. Most tiles have no element, and those of the others come and go, so the content
 * is what is dragged. It is draggable only during a press on a tile, which leaves text in slots selectable.
 */
export class ItemDrag {
  readonly #vibe: VibeContext
  readonly #engine: GridEngine
  readonly #selection: GridSelection
  readonly #content: HTMLElement
  #pressed: { tile: HeldTile; link: Element | null } | null = null

  constructor(
    vibe: VibeContext,
    engine: GridEngine,
    selection: GridSelection,
    content: HTMLElement,
    signal: AbortSignal,
  ) {
    this.#vibe = vibe
    this.#engine = engine
    this.#selection = selection
    this.#content = content
    content.addEventListener('dragstart', (event) => this.#start(event), { signal })
    for (const type of ['pointerup', 'dragend'])
      content.addEventListener(type, () => this.disarm(), { signal })
  }

  get isArmed(): boolean {
    return this.#pressed !== null
  }

  arm(index: number, { target }: PointerEvent): void {
    const link = (target as Element).matches('a') ? (target as Element) : null
    this.#pressed = { tile: new HeldTile(this.#vibe.feed, index), link }
    link?.setAttribute('draggable', 'false')
    this.#content.draggable = true
  }

  disarm(): void {
    this.#pressed?.link?.removeAttribute('draggable')
    this.#content.removeAttribute('draggable')
    this.#pressed = null
  }

  #start(event: DragEvent): void {
    const { feed, labels, emit } = this.#vibe
    if (event.target !== this.#content) return
    const index = this.#pressed?.tile.index ?? -1
    const { dataTransfer } = event
    if (index < 0 || !dataTransfer) return event.preventDefault()

    const item = feed.itemAt(index)!
    const items = this.#itemsWith(item)
    const owner = this.#content.ownerDocument
    const urls = items.flatMap(({ url }) => webAddressOf(url, owner.baseURI) ?? [])
    // Safari starts no drag that carries nothing, so even an empty list is set.
    dataTransfer.setData('text/uri-list', urls.join('\r\n'))

    const count = items.length > 1 ? labels.value.dragCount(items.length) : ''
    const picture = createDragPicture(this.#engine, index, count, owner)
    // The browser takes its copy once this event is over, and only of an element that is in the page.
    this.#content.closest('.vibe')!.append(picture)
    setTimeout(() => picture.remove())
    dataTransfer.setDragImage(picture, picture.offsetWidth / 2, picture.offsetHeight / 2)
    emit('item-dragstart', { item, index, items, event })
  }

  /** The selection, once for each id, if the item is in it. */
  #itemsWith(item: VibeViewerItem): VibeViewerItem[] {
    const { feed } = this.#vibe
    const left = new Set(this.#selection.ids.value)
    if (!left.has(itemId(item))) return [item]
    const items: VibeViewerItem[] = []
    for (let index = 0; index < feed.length && left.size > 0; index++)
      if (left.delete(idAt(feed, index)!)) items.push(feed.itemAt(index)!)
    return items
  }
}

/** Whatever takes the drop may open the address, so no other scheme goes out. */
function webAddressOf(url: string, base: string): string | undefined {
  try {
    const { href, protocol } = new URL(url, base)
    return url && /^https?:$/.test(protocol) ? href : undefined
  } catch {
    return undefined
  }
}
