export type Enclosure = 'dialog' | 'shadow' | 'frame'

const FILLING =
  'display:block;width:100%;height:100%;max-width:none;max-height:none;margin:0;padding:0;border:0'

function addFilling<Tag extends keyof HTMLElementTagNameMap>(parent: ParentNode, tag: Tag) {
  const element = document.createElement(tag)
  element.style.cssText = FILLING
  parent.append(element)
  return element
}

/** Copies the page's style sheets, those of chunks that load later too, and waits for the present ones. */
function shareStyles(target: ParentNode) {
  const copied = new Set<string>()
  const copyNew = () =>
    [...document.head.querySelectorAll<HTMLLinkElement>('link[rel=stylesheet]')]
      .filter(({ href }) => !copied.has(href))
      .map(({ href }) => {
        copied.add(href)
        const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href })
        target.append(link)
        return new Promise((loaded) => link.addEventListener('load', loaded))
      })
  new MutationObserver(copyNew).observe(document.head, { childList: true })
  return Promise.all(copyNew())
}

/** Fills `outer` with an enclosure, and gives an element that fills that in turn. */
export async function enclose(outer: HTMLElement, kind: Enclosure): Promise<HTMLElement> {
  outer.replaceChildren()
  if (kind === 'dialog') {
    const dialog = addFilling(outer, 'dialog')
    // Or it would show when closed.
    dialog.style.removeProperty('display')
    dialog.showModal()
    return addFilling(dialog, 'div')
  }
  if (kind === 'shadow') {
    const root = addFilling(outer, 'div').attachShadow({ mode: 'open' })
    await shareStyles(root)
    return addFilling(root, 'div')
  }
  const frame = addFilling(outer, 'iframe')
  frame.srcdoc = '<!doctype html>'
  await new Promise((loaded) => frame.addEventListener('load', loaded))
  await shareStyles(frame.contentDocument!.head)
  return addFilling(frame.contentDocument!.body, 'div')
}
