import { expect } from '../test-support'

export const WINDOW = { viewport: { width: 520, height: 400 } }
/** Ten columns of 50 px in that window, which take cells of 64 px. */
export const GRID = { mobileSurface: 'list', columns: 10, gap: 2, tileRadius: 0, showStatusBadges: false }
export const FROM_SHEETS = { ...GRID, sheetUrl: '/sheets' }
export const OWN_FILES = /^\/swatch\//

export function sheetRequests(server) {
  return server
    .requestsTo('/sheets')
    .filter(({ method }) => method === 'GET')
    .map((request) => {
      const query = new URL(request.url, server.origin).searchParams
      return { ...request, cellPx: Number(query.get('cell')), ids: query.getAll('id') }
    })
}

/** The numbers of the swatches whose own files were asked for, in order. */
export function ownFiles(server) {
  const numbers = server.requestsTo(OWN_FILES).map(({ url }) => Number(/\d+/.exec(url)))
  return [...new Set(numbers)].sort((a, b) => a - b)
}

export async function expectFull(vibe, options = {}) {
  await vibe.idle()
  expect(await vibe.wrongSwatches({ insetPx: 1, ...options })).toEqual([])
}

/** Changes the `items` prop to what `edit`, which runs in the page, makes of it. */
export function editItems(page, edit) {
  return page.evaluate(`harness.props.items = (${edit})([...harness.props.items]), harness.Vue.nextTick()`)
}
