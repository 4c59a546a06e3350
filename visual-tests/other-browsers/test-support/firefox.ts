import puppeteer from 'puppeteer-core'
import { findProgram, WINDOW, type Remote } from './remote'

/** An installed Firefox, headless, over WebDriver BiDi. */
export async function startFirefox(): Promise<Remote> {
  const executablePath =
    process.env.FIREFOX_PATH ||
    findProgram(['firefox', 'firefox-esr'], 'Install Firefox, or set FIREFOX_PATH.')
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath, defaultViewport: WINDOW })
  const page = await browser.newPage()
  return {
    version: await browser.version(),
    goto: (url) => page.goto(url),
    evaluate: (run, argument) => page.evaluate(`(${run})(${JSON.stringify(argument)})`) as never,
    screenshot: async () => Buffer.from(await page.screenshot({ captureBeyondViewport: false })),
    click: (x, y) => page.mouse.click(x, y),
    async drag(x, fromY, toY) {
      await page.mouse.move(x, fromY)
      await page.mouse.down()
      await page.mouse.move(x, toY, { steps: 5 })
      await page.mouse.up()
    },
    async wheel(x, y, deltaY) {
      await page.mouse.move(x, y)
      await page.mouse.wheel({ deltaY })
    },
    press: (key) => page.keyboard.press(key),
    close: () => browser.close(),
  }
}
