import { COLUMN_WIDTHS, LAYOUTS, WINDOWS } from '../test-support/walk'

const CHOICES = {
  layout: LAYOUTS,
  columnWidth: COLUMN_WIDTHS,
  columns: [null, null, 2, 5],
  gap: [0, 4, 16],
  tileRadius: [0, 8],
  captionHeight: [0, 0, 24, 'auto'],
  renderer: ['canvas', 'canvas', 'canvas', 'dom'],
  scrubber: [false, true],
  naturalSize: [false, true],
  bottomLoadBufferPx: [0, 100],
}

export const props = {
  'change a prop': {
    weight: 4,
    async run(walk) {
      const name = walk.pick(['layout', ...Object.keys(CHOICES)])
      await walk.app('setProps', { [name]: walk.pick(CHOICES[name]) })
      return { keepsActive: true }
    },
  },
  'give or take sectionOf': {
    async run(walk) {
      await walk.page.evaluate(() => {
        harness.props.sectionOf = harness.props.sectionOf ? undefined : ({ section }) => section
      })
      return { keepsActive: true }
    },
  },
  resize: {
    weight: 2,
    async run(walk) {
      await walk.page.setViewportSize(walk.note(walk.pick(WINDOWS)))
      return { keepsActive: true }
    },
  },
}
