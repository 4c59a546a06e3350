// These two run in the page, and so can use nothing from outside themselves.

/** Mounts the component in an app whose data is the plain model: one array, and a set of removed ids. */
export async function startApp({ source, counts, startShare, props, html }) {
  const PAGE_SIZE = 40
  let itemCount = 0
  const create = (section) => ({ ...harness.swatchItem(itemCount++, { width: 60 }), section })
  const sectionsOf = (items) =>
    [...Map.groupBy(items, ({ section }) => section)].map(([key, { length }]) => ({ key, count: length }))

  async function answer(key, read) {
    await new Promise((go) => setTimeout(go, app.delayMs))
    app.failed.delete(key)
    if (app.failuresLeft === 0) return read()
    app.failuresLeft--
    app.failed.add(key)
    throw new Error('Scripted failure')
  }

  function readPage(start) {
    const served = app.library.filter(({ isInserted }) => !isInserted)
    const cursorOf = (offset) => (offset >= 0 && offset < served.length ? String(offset) : null)
    const items = served.slice(start, start + PAGE_SIZE)
    return { items, nextPage: cursorOf(start + PAGE_SIZE), previousPage: cursorOf(start - PAGE_SIZE) }
  }

  const app = {
    library: counts.flatMap((count, n) => Array.from({ length: count }, () => create(`s${n}`))),
    removed: new Set(),
    history: [],
    /** The sections whose last reply was a failure. */
    failed: new Set(),
    delayMs: 0,
    failuresLeft: 0,
    set: (fields) => void Object.assign(app, fields),
    setProps: (changed) => void Object.assign(harness.props, changed),
    call: (method, ...args) => void harness.handle[method](...args),
    scroller: () =>
      document.querySelector('#host') ??
      (props.scrollTarget === 'self'
        ? document.querySelector('[data-vibe-scroller]')
        : document.scrollingElement),

    publish(library) {
      app.library = library
      if (source === 'items') harness.props.items = library
      else if (source === 'sections') harness.props.sections = sectionsOf(library)
    },
    /** Puts new items before the one with this id. */
    insert(id, count) {
      const index = harness.handle.getItems().findIndex((item) => item.id === id)
      if (index < 0) return
      const place = app.library.findIndex((item) => item.id === id)
      const added = Array.from({ length: count }, () => ({
        ...create(app.library[place].section),
        isInserted: true,
      }))
      app.publish(app.library.toSpliced(place, 0, ...added))
      if (source === 'resolve') harness.handle.insertItems(added, index)
    },
    delete(ids) {
      app.publish(app.library.filter(({ id }) => !ids.includes(id)))
    },
    swap(ids) {
      const upload = create(app.library[0].section)
      // In a section that loses one too, the count would not tell that anything has changed.
      const loses = app.library.some(({ id, section }) => section === upload.section && ids.includes(id))
      const kept = app.library.filter(({ id }) => !ids.includes(id))
      app.publish(loses ? kept : [upload, ...kept])
    },
    async removeUnseen(ids) {
      const frames = () => new Promise((go) => requestAnimationFrame(() => requestAnimationFrame(go)))
      harness.parent.style.display = 'none'
      await frames()
      app.remove(ids)
      await frames()
      harness.parent.style.display = ''
    },
    mountAgain() {
      const initialState = JSON.parse(JSON.stringify(harness.handle.getSnapshot()))
      return harness.mount({ slots, props: { ...harness.props, initialState } })
    },
    sort() {
      const sections = [...Map.groupBy(app.library, ({ section }) => section).values()]
      app.publish(source === 'sections' ? sections.reverse().flat() : app.library.toReversed())
    },
    reload() {
      if (source === 'resolve') app.library = app.library.filter(({ isInserted }) => !isInserted)
      void harness.handle.reload()
    },
    remove(ids) {
      const fresh = ids.filter((id) => !app.removed.has(id))
      for (const id of fresh) app.removed.add(id)
      if (fresh.length > 0) app.history.push(fresh)
      harness.handle.remove(ids)
    },
    retry() {
      app.failed.clear()
      void harness.handle.retry()
    },
    undo() {
      for (const id of app.history.pop() ?? []) app.removed.delete(id)
      harness.handle.undo()
    },
  }
  window.app = app
  const notePress = ({ type, ctrlKey, clientX, clientY }) => {
    if (type !== 'wheel' || ctrlKey)
      app.pressedId = harness.handle.hitTest(clientX, clientY)?.item.id ?? app.pressedId
  }
  for (const type of ['pointerdown', 'pointerup', 'wheel'])
    addEventListener(type, notePress, { capture: true })

  const sources = {
    items: { items: app.library },
    resolve: {
      resolve: ({ cursor }) => answer('page', () => readPage(Number(cursor))),
      initialCursor: String(PAGE_SIZE * Math.floor((startShare * app.library.length) / PAGE_SIZE)),
      fillDelayMs: 0,
      fillDelayStepMs: 0,
    },
    sections: {
      sections: sectionsOf(app.library),
      resolveSection: ({ key }) =>
        answer(key, () => ({ items: app.library.filter(({ section }) => section === key) })),
    },
  }
  const models = { activeId: null, surfaceMode: 'list', selectedIds: [] }
  const slots = {
    'grid-item-caption': '<p :style="{ height: 10 + (item.swatch % 3) * 25 + `px`, margin: 0 }" />',
  }
  await harness.mount({
    html,
    slots,
    props: { ...sources[source], ...models, zoomable: true, showStatusBadges: false, ...props },
  })
}

/** What is on screen, beside what the model says. */
export async function look({ settles }) {
  const { handle, props, Vue } = harness
  const { app } = window
  const { feed, pendingWork } = document.querySelector('[data-surface-mode]')[Symbol.for('vibe-canvas')]
  await Vue.nextTick()
  if (settles) {
    // The browser reports a scroll or a resize with the next frame.
    await new Promise(requestAnimationFrame)
    const isIdle = await Promise.race([
      handle.whenIdle().then(() => true),
      new Promise((go) => setTimeout(go, 20_000)),
    ])
    if (!isIdle) throw new Error(`whenIdle has not settled: ${pendingWork().slice(0, 5).join('; ')}`)
  }
  const { status } = handle
  const describe = (index) => {
    const { id, swatch } = feed.rawItemAt(index) ?? {}
    const section = feed.outline?.findLast(({ start }) => start <= index)?.key
    return { index, id: id || undefined, swatch, section }
  }
  const covers = [...document.querySelectorAll('.vibe-section-header, [class^=vibe-scrubber], .vibe-pill')]
    .filter((cover) => cover.checkVisibility({ visibilityProperty: true }))
    .map((cover) => cover.getBoundingClientRect())
  const tiles = []
  for (let index = 0; index < status.itemCount; index++) {
    const rect = handle.getTileRect(index)
    if (!rect || rect.y >= innerHeight || rect.y + rect.height <= 0) continue
    const x = rect.x + rect.width / 2
    const y = rect.y + rect.height / 2
    const isCovered = covers.some(
      ({ left, right, top, bottom }) => x > left - 2 && x < right + 2 && y > top - 2 && y < bottom + 2,
    )
    tiles.push({
      ...describe(index),
      rect,
      centre: y > 1 && y < innerHeight - 1 && !isCovered ? { x, y } : null,
    })
  }
  const slide = document.querySelector('.vibe-slide[data-active=true]')
  const frame = slide?.querySelector('.vibe-frame')?.getBoundingClientRect()
  const scroller = app.scroller()
  const focused = document.activeElement.closest('[data-vibe-tile]')
  return {
    mode: status.surfaceMode,
    status: { ...status },
    active: describe(status.activeIndex),
    focusedIndex: focused ? Number(focused.dataset.index) : -1,
    tiles,
    slide: slide && {
      id: slide.dataset.itemId,
      centre: frame && { x: frame.x + frame.width / 2, y: frame.y + frame.height / 2 },
    },
    loadedIds: handle.getItems().map(({ id }) => id),
    hasGrid: document.querySelector('[data-vibe-scroller]') !== null,
    hasCanvas: document.querySelector('.vibe-band') !== null,
    heightPx: innerHeight,
    isAtTop: !scroller || document.querySelector('.vibe-content')?.getBoundingClientRect().y >= 0,
    isAtEnd: !scroller || scroller.scrollHeight - scroller.clientHeight - scroller.scrollTop < 2,
    props: JSON.parse(JSON.stringify({ ...props, items: undefined, sections: undefined })),
    model: app.library.filter(({ id }) => !app.removed.has(id)).map(({ id, section }) => ({ id, section })),
    failed: [...app.failed],
    pressedId: app.pressedId,
  }
}
