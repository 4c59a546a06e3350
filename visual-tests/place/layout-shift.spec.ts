// Scrolling must not cost a site its Core Web Vitals.
import { expect, MODEST_WINDOW, test } from '../test-support'

test.use(MODEST_WINDOW)

const slots = { 'grid-item-overlay': '<b style="background: #fff">{{ item.id }}</b>' }
const SCENES = [
  ['the default grid on WebGL', { count: 500, props: { canvasBackend: 'webgl' } }, 1],
  [
    'a list with sections, on the page',
    { count: 500, slots, parentStyle: { height: 'auto' }, props: { scrollTarget: 'window' } },
    1,
  ],
  ['pages that are prepended', { feed: { previous: true }, props: { initialCursor: '5000' } }, -1],
  [
    'sections that load',
    { timeline: { counts: Array(40).fill(12), delayMs: 30 }, props: { activeIndex: 400 } },
    -1,
  ],
  [
    'sections that load, as elements',
    { timeline: { counts: Array(40).fill(12), delayMs: 30 }, props: { activeIndex: 400, renderer: 'dom' } },
    -1,
  ],
  ['a very tall feed', { count: 60_000, props: { columns: 2, activeIndex: 30_000 } }, 1],
]

for (const [name, options, direction] of SCENES) {
  test(`25 notches of a wheel over ${name} shift nothing`, async ({ page, vibe }) => {
    await vibe.mount(options)
    if (name.includes('with sections'))
      await page.evaluate(
        () =>
          void Object.assign(harness.props, { sectionOf: ({ swatch }) => String(Math.floor(swatch / 15)) }),
      )
    await vibe.idle()
    await page.evaluate(() => {
      window.shifts = []
      const describe = ({ value, sources }) =>
        [value, ...sources.map(({ node }) => node?.className)].join(' ')
      new PerformanceObserver((list) => window.shifts.push(...list.getEntries().map(describe))).observe({
        type: 'layout-shift',
      })
    })
    const startId = (await vibe.events('update:activeId')).at(-1)
    await page.mouse.move(500, 300)
    for (let notch = 0; notch < 25; notch++) {
      await page.mouse.wheel(0, direction * 120)
      await page.evaluate(() => new Promise(requestAnimationFrame))
    }
    await vibe.idle()
    expect((await vibe.events('update:activeId')).at(-1)).not.toBe(startId)
    expect(await page.evaluate(() => window.shifts)).toEqual([])
  })
}
