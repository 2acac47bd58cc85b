import axe from 'axe-core'
import { chromium, type Locator, type Page } from 'playwright-core'
import { afterAll, expect, inject, onTestFinished } from 'vitest'
import type { Client } from '../client.js'

const executablePath = inject('chromium')

/** For `describe.runIf(hasBrowser)`. */
export const hasBrowser = executablePath !== null

/** For `useGateway`: the test kit turns events off, and the console follows them. */
export const LIVE = { GATEWAY_MAKE_EVENTS: 'true' }

/**
 * For the top of a file: gives a function that opens a path of the gateway as one of its callers.
 * The test then fails if the page throws, breaks its Content-Security-Policy, or asks for anything
 * outside the gateway's base path and `otherSites`, which is refused before it leaves the browser.
 */
export async function useBrowser(otherSites: string[] = []) {
  const browser = executablePath === null ? undefined : await chromium.launch({ executablePath })
  afterAll(() => browser?.close())

  return async (client: Client, path = '/', width = 1280): Promise<Page> => {
    if (!browser) throw new Error('There is no browser: use describe.runIf(hasBrowser)')
    const context = await browser.newContext({
      extraHTTPHeaders: client.headers,
      // A test's Traefik signs its own certificate.
      ignoreHTTPSErrors: true,
      viewport: { width, height: 800 },
      permissions: ['clipboard-read', 'clipboard-write'],
      reducedMotion: 'reduce',
      // West of Greenwich, a day that is mistaken for a moment shows as the day before.
      timezoneId: 'America/Los_Angeles',
    })
    context.setDefaultTimeout(60_000)
    const faults: string[] = []
    await context.route(
      ({ href }) =>
        href !== client.url && ![client.url, ...otherSites].some((site) => href.startsWith(`${site}/`)),
      (route) => {
        faults.push(`Asked for ${route.request().url()}`)
        return route.abort()
      },
    )
    context.on('weberror', (error) => faults.push(error.error().message))
    context.on('console', (line) => {
      if (/Content.Security.Policy|Trusted/.test(line.text())) faults.push(line.text())
    })
    onTestFinished(async () => {
      await context.close()
      expect(faults).toEqual([])
    })
    const page = await context.newPage()
    await page.goto(client.url + path)
    return page
  }
}

/** An assertion on an element's text, which waits for it to hold. */
export function expectText(locator: Locator) {
  return expect.poll(async () => (await locator.allInnerTexts()).join('\n'), { timeout: 60_000 })
}

/** Every violation of axe's rules, however slight. */
export async function violationsOn(page: Page): Promise<string[]> {
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate<axe.AxeResults>("axe.run({ resultTypes: ['violations'] })")
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
}

/** As dragging files from the desktop does. */
export async function dropFiles(target: Locator, files: Record<string, Uint8Array | string>): Promise<void> {
  const dataTransfer = await target.page().evaluateHandle(
    (all) => {
      const transfer = new DataTransfer()
      for (const { name, bytes } of all) transfer.items.add(new File([new Uint8Array(bytes)], name))
      return transfer
    },
    Object.entries(files).map(([name, content]) => ({ name, bytes: [...Buffer.from(content)] })),
  )
  await target.dispatchEvent('dragover', { dataTransfer })
  await target.dispatchEvent('drop', { dataTransfer })
}

export const button = (within: Page | Locator, name: string) =>
  within.getByRole('button', { name, exact: true })

export const requirement = (page: Page, name: string) => page.getByRole('listitem', { name })

export const overallStatus = (page: Page) => page.getByRole('status', { name: 'Overall status' })

export const readiness = (page: Page) => page.getByRole('status', { name: 'Readiness' })

export const clientNames = (page: Page) => page.getByRole('row').getByRole('link')
