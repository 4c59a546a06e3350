import { fedBy, hasItems } from './conditions'

/** Some ids in a row from the model: in view, around it, or anywhere. */
function pickRun(walk) {
  const { model, tiles, active, mode } = walk.seen
  const near = (mode === 'list' && walk.pick(tiles)?.id) || active.id
  const length = walk.pick([1, 1, 1, 3, 10, 60])
  const middle =
    walk.random() < 0.7 ? model.findIndex(({ id }) => id === near) : walk.between(0, model.length - 1)
  const start = Math.max(0, middle - walk.between(0, length - 1))
  // Something is always left, or the walk would have nowhere to go.
  return model.length > length + 5 ? model.slice(start, start + length).map(({ id }) => id) : []
}

/** An edit that ends above the view moves nothing in it. */
function expectedAfter({ model, tiles, props }, ids) {
  const position = (wanted) => model.findIndex(({ id }) => id === wanted)
  // A tile whose caption alone shows is in view too, and so is not above it.
  const isAbove =
    tiles[0]?.id && position(ids.at(-1)) < position(tiles[0].id) - 20 && props.captionHeight !== 'auto'
  return { keepsPlace: true, keepsTiles: Boolean(isAbove) }
}

export const editing = {
  remove: {
    weight: 2,
    when: hasItems,
    async run(walk) {
      const ids = pickRun(walk)
      await walk.app('remove', ids)
      return expectedAfter(walk.seen, ids)
    },
  },
  undo: {
    when: ({ status }) => status.removedCount > 0,
    run: (walk) => walk.app('undo').then(() => ({ keepsPlace: true })),
  },
  "delete from the app's list": {
    weight: 2,
    when: fedBy('items', 'sections'),
    async run(walk) {
      const ids = pickRun(walk)
      await walk.app('delete', ids)
      return expectedAfter(walk.seen, ids)
    },
  },
  insert: {
    weight: 2,
    when: hasItems,
    async run(walk) {
      const { loadedIds, model } = walk.seen
      const [near] = pickRun(walk)
      const id = loadedIds.includes(near) ? near : loadedIds[0]
      if (!model.some((item) => item.id === id)) return
      await walk.app('insert', id, walk.pick([1, 1, 5, 50]))
      return expectedAfter(walk.seen, [id])
    },
  },
  'delete here, and upload at the front': {
    when: fedBy('items', 'sections'),
    run: (walk) => walk.app('swap', pickRun(walk)).then(() => ({ keepsPlace: true })),
  },
  filter: {
    when: (seen, walk) => fedBy('items', 'sections')(seen, walk) && seen.model.length > 100,
    async run(walk) {
      const period = walk.pick([2, 3, 10])
      const ids = walk.seen.model.filter((_, index) => index % period !== 0).map(({ id }) => id)
      await walk.page.evaluate((ids) => window.app.delete(ids), ids)
      walk.note(period)
      return { keepsPlace: true }
    },
  },
  'edit while hidden': {
    when: (seen) => hasItems(seen) && seen.mode === 'list',
    async run(walk) {
      await walk.app('removeUnseen', pickRun(walk))
      // A page forgets its position when its content is gone, which is no doing of the grid's.
      return { keepsPlace: walk.setup.host === 'self' }
    },
  },
  'mount again from a snapshot': {
    when: (seen, walk) => hasItems(seen) && seen.failed.length === 0 && walk.isSettled,
    run: (walk) => walk.app('mountAgain').then(() => ({ keepsActive: true })),
  },
  'make pictures late': {
    run: (walk) =>
      void walk.server.faults.add({ path: /^\/swatch/, latencyMs: { min: 0, max: 150, seed: 1 }, times: 30 }),
  },
  sort: {
    when: fedBy('items', 'sections'),
    run: (walk) => walk.app('sort').then(() => ({ keepsPlace: true })),
  },
  reload: {
    when: fedBy('resolve', 'sections'),
    run: (walk) => walk.app('reload').then(() => ({ keepsPlace: walk.setup.source === 'sections' })),
  },
  'make replies late': {
    when: fedBy('resolve', 'sections'),
    run: (walk) => walk.app('set', { delayMs: walk.pick([0, 0, 30, 120]) }),
  },
  'make a reply fail': {
    when: fedBy('resolve', 'sections'),
    run: (walk) => walk.app('set', { failuresLeft: 1 }),
  },
  retry: {
    weight: 8,
    when: ({ failed }) => failed.length > 0,
    run: (walk) => walk.app('retry'),
  },
}
