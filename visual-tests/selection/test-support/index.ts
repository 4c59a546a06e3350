import { swatchItems } from '../../test-support'

export const squares = (count) => swatchItems(count).map((item) => ({ ...item, width: 1, height: 1 }))

export const ids = (...numbers) => numbers.map((n) => `item-${n}`).sort()

export const selectedIds = (page) => page.evaluate(() => [...harness.props.selectedIds].sort())

export const selectedCount = (page) => page.evaluate(() => harness.props.selectedIds.length)

export async function holding(page, key, action) {
  await page.keyboard.down(key)
  await action()
  await page.keyboard.up(key)
}
