import AxeBuilder from '@axe-core/playwright'
import type { Page } from '@playwright/test'

/** What axe finds in the elements that match, a line for each broken rule. */
export async function axeViolations(page: Page, selector = 'html'): Promise<string[]> {
  // The newer mode opens a second page to gather the results of other origins' frames, of which there are none.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] })
  const { violations } = await axe.include(selector).analyze()
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)
}
