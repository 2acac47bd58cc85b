import { describe, expect, it } from 'vitest'
import { expectText, hasBrowser, useBrowser } from '../kit/browser/browser.js'
import {
  answer,
  answerTheRest,
  carryOn,
  expectScreen,
  heading,
  PHONE_WIDTH,
  press,
  visitor,
  wantedPaper,
} from '../kit/browser/client-page.js'
import { EMPLOYEE } from '../kit/case-files.js'
import { useGateway } from '../kit/gateway.js'

const gateway = await useGateway()
const browse = await useBrowser()

async function open(caseFile: object) {
  const practice = await gateway.practice(caseFile)
  const page = await browse(visitor(gateway.url), (await practice.link()).path, PHONE_WIDTH)
  const read = async (selection: string) =>
    (await practice.reader.query(`{ coverage(taxpayerId: "T-001", taxYear: "2024-25") { ${selection} } }`))
      .coverage
  return { page, read }
}

describe.runIf(hasBrowser)("the questions on the client's page", () => {
  it('take a new client, and their slips, to a confirmed year and a list of papers', async () => {
    const { page, read } = await open({ name: 'Sample Newcomer' })
    await press(page, 'Answer the questions')
    await press(page, 'Continue')
    await expectText(page.getByRole('alert')).toContain('Select an answer')
    await expectScreen(page, 'Did you have a job')
    await answer(page, 'Yes')
    await expectScreen(page, 'Who was the employer?')
    await page.getByRole('textbox').fill('<i>Birch</i> & Co')
    await carryOn(page)

    await expectScreen(page, '(<i>Birch</i> & Co) for the whole year')
    await answer(page, 'No')
    await page.getByRole('radio', { name: 'Yes' }).check()
    const enter = async (day: string) => {
      for (const [at, name] of ['Day', 'Month', 'Year'].entries())
        await page.getByLabel(name, { exact: true }).fill(day.split(' ')[at])
    }
    await enter('31 9 2024')
    await press(page, 'Continue')
    await expectText(page.getByRole('alert')).toContain('Enter a real date')
    await enter('1 9 2026')
    await press(page, 'Continue')
    await expectText(page.getByRole('alert')).toContain('1 September 2026 is outside it')
    await expectScreen(page, 'begin during 2024-25')
    await enter('1 9 2024')
    await carryOn(page)

    await answerTheRest(page, (question) => (/crypto/.test(question) ? "I'm not sure" : 'No'))
    await press(page, /^Answer ?: What was the total amount/)
    await page.getByRole('textbox').fill('12,50')
    await press(page, 'Continue')
    await expectText(page.getByRole('alert')).toContain('Enter an amount')
    await expectScreen(page, 'What was the total amount')
    await page.getByRole('textbox').fill('£18,250.50')
    await carryOn(page)
    await expectScreen(page, 'Check your answers')
    await expectText(page.locator('main')).toMatch(/1 September 2024[\s\S]*£18,250.50[\s\S]*Not sure/)

    await page.reload()
    await expectText(page.locator('main')).toContain('We have this')
    expect(await page.locator('main').innerText()).not.toContain('18,250')
    await press(page, /^Confirm$/)
    await wantedPaper(page, 'Your P60 from <i>Birch</i> & Co').waitFor()
    expect(await read('sources { start } readiness { tasks { cause } }')).toEqual({
      sources: [{ start: '2024-09-01' }],
      readiness: { tasks: [{ cause: 'SEND_PAPER' }, { cause: 'FOLLOW_UP' }] },
    })
  })

  it('add a second source, and remove one that was a mistake', async () => {
    const { page, read } = await open({ name: 'Sample Newcomer' })
    await press(page, 'Answer the questions')
    await answer(page, 'Yes')
    for (const employer of ['Acme Ltd', 'Birch Works']) {
      if (employer === 'Birch Works') await press(page, 'Add another')
      await page.getByRole('textbox').fill(employer)
      await carryOn(page)
      await answerTheRest(page)
    }
    await press(page, 'Remove Acme Ltd')
    await press(page, 'Yes, remove it')
    await expectText(page.locator('main')).not.toContain('Acme Ltd')
    expect(await read('sources { name }')).toEqual({ sources: [{ name: 'Birch Works' }] })
  })

  it('can be answered by keyboard alone, and gone back through', async () => {
    const { page } = await open(EMPLOYEE)
    const type = async (...keys: string[]) => {
      for (const key of keys) await page.keyboard.press(key)
    }
    await expectText(heading(page)).toBe('Your 2024-25 tax return')
    await type('Tab', 'Enter')
    await expectText(heading(page)).toContain('for the whole year')
    await type('Tab', 'Space', 'Tab', 'Enter')
    await expectText(heading(page)).not.toContain('whole year')
    expect(await page.evaluate('document.activeElement.tagName')).toBe('H1')

    await type('Shift+Tab', 'Enter')
    await expectText(heading(page)).toContain('for the whole year')
    expect(await page.getByRole('radio', { name: 'Yes' }).isChecked()).toBe(true)
  })
})
