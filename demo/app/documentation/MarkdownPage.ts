import GithubSlugger from 'github-slugger'
import { lexer, type MarkedToken, type Token, type Tokens } from 'marked'
import { h, type FunctionalComponent, type VNodeChild } from 'vue'
import { RouterLink } from 'vue-router'
import { highlight } from './highlight'
import { imageUrlOf, routeOf, type ManualPage } from './manual'

const WEB_ADDRESS = /^https?:\/\//

/** The lexer leaves entities such as `&lt;` as they were written. */
const decodeEntities = (text: string) =>
  text.replace(/&#?\w+;/g, (entity) => new DOMParser().parseFromString(entity, 'text/html').body.textContent)

function textOf(token: Token): string {
  if ('tokens' in token) return (token.tokens ?? []).map(textOf).join('')
  return 'text' in token ? token.text : ''
}

/** A page's Markdown as vnodes, so that none of it is ever taken for HTML. */
export const MarkdownPage: FunctionalComponent<{ page: ManualPage }> = ({ page }) => {
  // The same anchors as on GitHub, where these files are read too.
  const slugger = new GithubSlugger()
  const renderAll = (tokens: Token[]) => (tokens as MarkedToken[]).map(render)

  function link({ href, tokens }: Tokens.Link) {
    if (WEB_ADDRESS.test(href)) return h('a', { href, rel: 'noreferrer' }, renderAll(tokens))
    const to = routeOf(href, page)
    // A source file has no page here.
    return to ? h(RouterLink, { to }, () => renderAll(tokens)) : h('span', { title: href }, renderAll(tokens))
  }

  function table({ header, rows }: Tokens.Table) {
    const cell = ({ header: isHeader, text, align, tokens }: Tokens.TableCell) =>
      h(isHeader && text ? 'th' : 'td', { style: { textAlign: align } }, renderAll(tokens))
    const row = (cells: Tokens.TableCell[]) => h('tr', cells.map(cell))
    // Focusable, like code blocks, so that keys can scroll it sideways.
    return h(
      'div',
      { class: 'table', tabindex: 0 },
      h('table', [h('thead', row(header)), h('tbody', rows.map(row))]),
    )
  }

  function render(token: MarkedToken): VNodeChild {
    switch (token.type) {
      case 'heading':
        return h(`h${token.depth}`, { id: slugger.slug(textOf(token)) }, renderAll(token.tokens))
      case 'paragraph':
        return h('p', renderAll(token.tokens))
      case 'blockquote':
      case 'strong':
      case 'em':
      case 'del':
        return h(token.type, renderAll(token.tokens))
      case 'br':
      case 'hr':
        return h(token.type)
      case 'list':
        return h(token.ordered ? 'ol' : 'ul', { start: token.start || undefined }, renderAll(token.items))
      case 'list_item':
        return h('li', renderAll(token.tokens))
      case 'checkbox':
        return token.checked ? '☑ ' : '☐ '
      case 'code':
        return h('pre', { tabindex: 0 }, h('code', highlight(token.text, token.lang?.split(' ')[0])))
      case 'codespan':
        return h('code', token.text)
      case 'table':
        return table(token)
      case 'link':
        return link(token)
      case 'image': {
        const src = imageUrlOf(token.href, page)
        return src ? h('img', { src, alt: token.text }) : token.text
      }
      case 'text':
        return token.tokens ? renderAll(token.tokens) : decodeEntities(token.text)
      case 'escape':
        return token.text
      case 'html':
        return /^<br\s*\/?>$/.test(token.text) ? h('br') : token.text.replace(/<!--[^]*?-->/g, '')
      case 'space':
      case 'def':
        return null
    }
  }

  return renderAll(lexer(page.markdown))
}
MarkdownPage.props = ['page']
