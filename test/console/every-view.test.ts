import { describe, expect, it, onTestFinished } from 'vitest'
import {
  button,
  clientNames,
  expectText,
  hasBrowser,
  overallStatus,
  useBrowser,
  violationsOn,
} from '../kit/browser/browser.js'
import { EMPLOYEE } from '../kit/case-files.js'
import { startGateway, useGateway } from '../kit/gateway.js'

const gateway = await useGateway()
const open = await useBrowser()

/** Each address, and something that only it shows once it has loaded. */
const VIEWS = {
  '2024-25/clients': 'Sample Holiday Host',
  '2024-25/clients/T-001': 'For us to do',
  '2024-25/clients/T-003/coverage': 'Empty between tenants',
  '2024-25/clients/T-011/questionnaire': 'Confirm the year',
  '2024-25/clients/T-002/documents': 'Documents held',
  '2024-25/clients/T-004/figures': '£35,000.00',
  '2024-25/clients/T-001/reasoning': 'Schedules that call for no evidence',
  '2024-25/clients/T-001/history': 'Changes to the case file',
  '2024-25/policy/schedules/SA105': 'Holiday let booking calendar',
  '2024-25/policy/settings': 'Trading allowance',
  '2024-25/policy/changes': 'FHLOccupancyLog',
  '2024-25/import': 'import.xlsx',
  '2024-25/clients/T-999': 'No such case file',
  '2024-25/policy/schedules/SA999': 'has no schedule SA999',
  '2024-25/%E0%A4%A': 'No such page',
  '1999-00/clients': 'No such tax year',
}

/** It matches a document's id, or a name in code such as `FHLOccupancyLog` or `SA102_b1`. */
const AN_ID = /DOC-\w+|\w+_\w+|\b(?!GraphiQL)[A-Z]\w*[a-z][A-Z]\w+/

describe.runIf(hasBrowser)('every view', () => {
  it.each([1280, 320])(
    'fits a screen %i pixels wide, with no axe violation',
    async (width) => {
      const { writer } = await gateway.demo()
      const page = await open(writer, '/', width)
      await clientNames(page).first().waitFor()
      for (const [view, text] of Object.entries(VIEWS)) {
        await page.goto(`${writer.url}/#/${view}`)
        await expectText(page.getByRole('main')).toContain(text)
        // Staff who change the policy need its ids. A client's pages must show none.
        if (view.includes('/clients'))
          expect(await page.getByRole('main').innerText(), view).not.toMatch(AN_ID)
        expect(await page.evaluate('document.documentElement.scrollWidth'), view).toBeLessThanOrEqual(width)
        expect(await violationsOn(page), view).toEqual([])
      }
    },
    300_000,
  )
})

describe.runIf(hasBrowser)('a view that cannot load', () => {
  it('tells a stranger why, with the trace id', async () => {
    const page = await open(gateway.anonymous)
    await expectText(page.getByRole('alert')).toMatch(/could not be loaded.*Trace [0-9a-f]{32}/s)
    expect(await violationsOn(page)).toEqual([])
  })

  it("shows that it is loading, then a proxy's failure, and tries again when asked", async () => {
    const page = await open((await gateway.practice(EMPLOYEE)).reader, '/#/2024-25/import')
    await page.getByText('Importing needs write access').waitFor()
    await page.route('**/graphql', async (route) => {
      await page.getByText('Loading').waitFor({ state: 'attached' })
      await route.fulfill({ status: 502, body: '<h1>Bad Gateway</h1>' })
    })
    await page.evaluate("location.hash = '/2024-25/clients/T-001'")
    await expectText(page.getByRole('alert')).toContain('HTTP 502')
    await page.unrouteAll({ behavior: 'ignoreErrors' })
    await button(page, 'Try again').click()
    await expectText(overallStatus(page)).toBe('Blocking')
  })

  it('keeps what was typed while the gateway is down, and catches up when it is back', async () => {
    const start = async (env: NodeJS.ProcessEnv) => {
      const replica = await startGateway({ env })
      onTestFinished(replica.stop)
      return replica
    }
    const first = await start(gateway.env)
    const page = await open((await first.practice(EMPLOYEE)).writer, '/#/2024-25/clients/T-001/coverage')
    await page.getByText('Live', { exact: true }).waitFor()
    await button(page, 'Waive').click()
    await page.getByLabel('Reason').fill('The firm closed')

    await first.stop()
    await page.getByText('Connecting').waitFor()
    const dialog = page.getByRole('dialog')
    await button(dialog, 'Waive').click()
    await expectText(dialog.getByRole('alert')).toContain('cannot be reached')

    await start({ ...gateway.env, PORT: new URL(first.url).port })
    await page.getByText('Live', { exact: true }).waitFor()
    await button(dialog, 'Waive').click()
    await expectText(page.getByRole('main')).toMatch(/Waived.*The firm closed/s)
  })
})
