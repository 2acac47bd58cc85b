import type { Page } from 'playwright-core'
import { describe, expect, it } from 'vitest'
import {
  button,
  expectText,
  hasBrowser,
  readiness,
  useBrowser,
  violationsOn,
} from '../kit/browser/browser.js'
import { useGateway } from '../kit/gateway.js'

const gateway = await useGateway()
const open = await useBrowser()

const question = (page: Page, text: RegExp) => page.getByRole('group', { name: text })
const tab = (page: Page, name: string) => page.getByLabel('Case file').getByRole('link', { name }).click()

/** Answers no to each question that is left, as most of a short call does. */
async function sayNoToTheRest(page: Page) {
  const waiting = page.locator('[data-waiting="true"]')
  while ((await waiting.count()) > 0) {
    const text = await waiting.first().getByRole('heading').innerText()
    await waiting
      .first()
      .getByRole('button', { name: /^(No|It did not)$/ })
      .click()
    await waiting.filter({ hasText: text }).waitFor({ state: 'detached' })
  }
}

async function type(page: Page, text: RegExp, answer: string) {
  await question(page, text).getByRole('textbox').fill(answer)
  await button(question(page, text), 'Save answer').click()
}

describe.runIf(hasBrowser)('the questionnaire', () => {
  it('takes a new client from a name to a confirmed year, with a job and a flat', async () => {
    const page = await open((await gateway.practice()).writer, '/#/2024-25/clients')
    await button(page, 'Add a client').click()
    await page.getByLabel('Your reference').fill('T-001')
    await page.getByLabel('Name', { exact: true }).fill('Sample Caller')
    await button(page, 'Add').click()
    await page.getByRole('link', { name: 'Open the questionnaire' }).first().click()

    for (const [gate, sort, name] of [
      [/have a job/, 'A job', 'Acme Ltd'],
      [/let out any property/, 'A property in the UK', '12 Mill Lane'],
    ] as const) {
      await button(question(page, gate), 'Yes').click()
      await button(page, sort).click()
      await page.getByRole('dialog').getByRole('textbox').fill(name)
      await page.keyboard.press('Enter')
      await page.getByRole('region', { name }).waitFor()
    }
    await type(page, /rent.*12 Mill Lane/, 'lots')
    await expectText(page.getByRole('alert')).toContain('enter an amount in pounds')
    await type(page, /rent.*12 Mill Lane/, '£9,000')
    await button(question(page, /rent.*12 Mill Lane/), 'Save answer').waitFor({ state: 'detached' })
    expect(await violationsOn(page)).toEqual([])
    await sayNoToTheRest(page)
    await button(page, 'Confirm the year').click()
    await page.getByText(/^Confirmed on/).waitFor()

    await tab(page, 'To do')
    await expectText(page.getByRole('region', { name: 'For the client to do' })).toMatch(
      /P60 from Acme Ltd.*12 Mill Lane/s,
    )
  })

  it("holds a slip that would drop last year's business, until staff correct it", async () => {
    const { writer } = await gateway.practice({
      sources: [{ id: 'shop', type: 'Business', name: 'Sample Shop' }],
      income: [{ type: 'SelfEmployment', source: 'shop', amount: 72_000 }],
    })
    const page = await open(writer, '/#/2025-26/clients/T-001/questionnaire')
    await button(page, 'Start it from 2024-25').click()
    await expectText(question(page, /takings/)).toContain('Last year: £72,000.00')
    await type(page, /takings/, '750')
    await expectText(readiness(page)).toContain('Waiting on us')

    await page.getByLabel(/the client's own answers/).uncheck()
    await type(page, /takings/, '75000')
    await expectText(readiness(page)).toBe('Waiting on the client')
    await tab(page, 'History')
    await expectText(page.getByRole('main')).toContain('was £750.00, and is now £75,000.00')
  })

  it('gives staff a "not sure" to follow up', async () => {
    const page = await open(
      (await gateway.practice({ name: 'Sample Caller' })).writer,
      '/#/2024-25/clients/T-001/questionnaire',
    )
    await button(question(page, /have a job/), 'Not sure').click()
    await tab(page, 'To do')
    await button(page.getByRole('region', { name: 'For us to do' }), 'No').click()
    await expectText(readiness(page)).toBe('Waiting on the client')
  })
})
