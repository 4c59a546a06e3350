import { fedBy, inGrid } from './conditions'

const everyFifth = Array.from({ length: 100 }, (_, n) => 5 * n)
const ENDPOINTS = ['/sheets', '/sheets', `/sheets?missing=${everyFifth}`, '/no-such-endpoint', null]

export const sheets = {
  'give, change or take sheetUrl': {
    weight: 4,
    async run(walk) {
      await walk.app('setProps', { sheetUrl: walk.pick(ENDPOINTS) })
      return { keepsTiles: true }
    },
  },
  'give a function that signs anew': {
    weight: 2,
    async run(walk) {
      await walk.page.evaluate(
        (prop) => {
          const signers = {
            previewUrl: ({ url }) => `${url}&signed=${performance.now()}`,
            sheetUrl: (items, { cellPx, columns }) => {
              const ids = items.map(({ id }) => `&id=${id}`).join('')
              return `/sheets?cell=${cellPx}&columns=${columns}${ids}&signed=${performance.now()}`
            },
          }
          harness.props[prop] = signers[prop]
        },
        walk.note(walk.pick(['previewUrl', 'sheetUrl'])),
      )
      return { keepsTiles: true }
    },
  },
  'edit a picture in view': {
    when: (seen, walk) => inGrid(seen) && fedBy('items')(seen, walk),
    async run(walk) {
      await walk.page.evaluate(
        (id) => {
          const edited = (item) => (item.id === id ? { ...item, url: `${item.url}&edited` } : item)
          window.app.publish(window.app.library.map(edited))
        },
        walk.note(walk.pick(walk.seen.tiles).id),
      )
      return { keepsTiles: true }
    },
  },
}
