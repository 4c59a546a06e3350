import type { Page } from '@playwright/test'

/** What a page complained of. */
export class PageLog {
  /** Every `console.warn`, Vue's aside. */
  readonly warnings: string[] = []
  /** Uncaught errors, unhandled rejections and Vue warnings. */
  readonly problems: string[] = []
  private readonly allowed: RegExp[] = []

  constructor(page: Page) {
    page.on('pageerror', (error) => this.problems.push(error.stack || String(error)))
    page.on('console', (message) => {
      const text = message.text()
      if (text.startsWith('[Vue warn]')) this.problems.push(text)
      else if (message.type() === 'warning' && message.args().length > 0) this.warnings.push(text)
    })
  }

  /** Lets the test pass in spite of problems that it causes on purpose. */
  allow(pattern: RegExp) {
    this.allowed.push(pattern)
  }

  unexpected(): string[] {
    return this.problems.filter((problem) => !this.allowed.some((pattern) => pattern.test(problem)))
  }
}
