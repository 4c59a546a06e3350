import { canClick, clickable, fedBy, hasItems, inGrid } from './conditions'

/** `mouse.wheel` returns before the page has scrolled, so a hasty next step would come first. */
async function turnWheel(page, deltaY) {
  await page.evaluate(() => {
    const heard = (type) => new Promise((go) => addEventListener(type, go, { capture: true, once: true }))
    // At an end, and in a zoom, no scroll follows.
    const givenUp = heard('wheel').then(async () => {
      for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame)
    })
    window.wheeled = heard('wheel').then(() => Promise.race([heard('scroll'), givenUp]))
  })
  await page.mouse.wheel(0, deltaY)
  await page.evaluate(() => window.wheeled.then(() => {}))
}

export const moving = {
  wheel: {
    weight: 3,
    when: inGrid,
    async run(walk) {
      await walk.page.mouse.move(150, 200)
      await turnWheel(walk.page, walk.note(walk.pick([-1500, -300, -40, 40, 300, 700, 1500])))
    },
  },
  'drag the scrollbar': {
    when: inGrid,
    run: (walk) =>
      walk.page.evaluate(
        (share) => {
          const scroller = window.app.scroller()
          scroller.scrollTop = share * scroller.scrollHeight
        },
        walk.note(walk.pick([0, 0.2, 0.5, 0.8, 1])),
      ),
  },
  'drag the scrubber': {
    weight: 3,
    when: (seen, walk) =>
      inGrid(seen) && seen.props.scrubber && walk.setup.source === 'sections' && walk.isSettled,
    async run(walk) {
      const { mouse } = walk.page
      const { x, y, width, height } = await walk.page.locator('.vibe-scrubber-track').boundingBox()
      await mouse.move(x + width / 2, y + 40)
      await mouse.down()
      await mouse.move(x + width / 2, Math.min(walk.seen.heightPx - 1, y + walk.note(walk.random()) * height))
      const label = await walk.page.locator('.vibe-scrubber-label').textContent()
      await mouse.up()
      return { showsSection: label.trim() }
    },
  },
  'press a key': {
    weight: 2,
    when: (seen) => inGrid(seen) && seen.focusedIndex >= 0,
    run: (walk) =>
      walk.page.keyboard.press(
        walk.note(
          walk.pick([
            'ArrowDown',
            'ArrowUp',
            'ArrowLeft',
            'ArrowRight',
            'PageDown',
            'PageUp',
            'Home',
            'End',
            '+',
            '-',
          ]),
        ),
      ),
  },
  'zoom with the wheel': {
    when: (seen) => canClick(seen) && !seen.props.columns,
    async run(walk) {
      const { keyboard, mouse } = walk.page
      const { centre } = walk.pick(clickable(walk.seen))
      await mouse.move(centre.x, centre.y)
      await keyboard.down('Control')
      await turnWheel(walk.page, walk.note(walk.seen.props.columnWidth > 100 ? walk.pick([-100, 100]) : -100))
      await keyboard.up('Control')
      return { keepsPlace: true }
    },
  },
  'select a tile': {
    when: canClick,
    async run(walk) {
      const { id, centre } = walk.pick(clickable(walk.seen))
      walk.note(id)
      await walk.page.keyboard.down('Control')
      await walk.page.mouse.click(centre.x, centre.y)
      await walk.page.keyboard.up('Control')
      return { keepsTiles: true }
    },
  },
  scrollToIndex: {
    weight: 2,
    when: hasItems,
    async run(walk) {
      const index = walk.between(0, walk.seen.status.itemCount - 1)
      const options = {
        align: walk.pick(['auto', 'start', 'center', 'end']),
        behavior: walk.pick(['auto', 'auto', 'smooth']),
      }
      const id = await walk.page.evaluate(
        ([index, options]) => {
          const { feed } = document.querySelector('[data-surface-mode]')[Symbol.for('vibe-canvas')]
          const id = feed.rawItemAt(index)?.id
          harness.handle.scrollToIndex(index, options)
          return id
        },
        walk.note([index, options]),
      )
      return { reaches: walk.seen.model.some((item) => item.id === id) ? id : undefined }
    },
  },
  'set activeId': {
    when: hasItems,
    async run(walk) {
      const { loadedIds, model, props } = walk.seen
      const activeId = walk.pick(loadedIds)
      if (activeId === props.activeId || !model.some(({ id }) => id === activeId)) return
      await walk.app('setProps', { activeId })
      return { reaches: activeId }
    },
  },
  scrollToSection: {
    when: fedBy('sections'),
    async run(walk) {
      const { model, active } = walk.seen
      const { section } = walk.pick(model) ?? active
      if (section === active.section) return
      await walk.app('call', 'scrollToSection', section)
      return { reaches: model.find((item) => item.section === section).id }
    },
  },
  'follow a link to a photo in its section': {
    when: (seen, walk) => fedBy('sections')(seen, walk) && seen.model.length > 0 && seen.failed.length === 0,
    async run(walk) {
      const { id, section } = walk.note(walk.pick(walk.seen.model))
      if (id === walk.seen.props.activeId) return
      await walk.page.evaluate(
        ([id, section]) => {
          window.app.failuresLeft = 0
          harness.props.activeId = id
          harness.handle.scrollToSection(section)
        },
        [id, section],
      )
      return { reaches: id }
    },
  },
}
