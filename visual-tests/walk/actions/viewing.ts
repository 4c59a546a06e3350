import { canClick, clickable, inViewer } from './conditions'

export const viewing = {
  open: {
    weight: 2,
    when: canClick,
    async run(walk) {
      const { id, centre } = walk.pick(clickable(walk.seen))
      walk.note(id)
      await walk.page.mouse.click(centre.x, centre.y)
    },
  },
  step: {
    weight: 6,
    when: (seen) => inViewer(seen) && seen.slide !== null,
    async run(walk) {
      const { active, status, model } = walk.seen
      const direction = walk.pick([1, 1, -1])
      await walk.app('call', direction > 0 ? 'next' : 'previous')
      const isThere =
        active.id && active.index + direction >= 0 && active.index + direction < status.itemCount
      const next = model[model.findIndex(({ id }) => id === active.id) + direction]
      return walk.isSettled && isThere && walk.seen.failed.length === 0 ? { reaches: next?.id } : {}
    },
  },
  close: {
    weight: 6,
    when: (seen) => inViewer(seen) && seen.hasGrid,
    async run(walk) {
      await walk.app('setProps', { surfaceMode: 'list' })
      return { showsActive: true }
    },
  },
}
